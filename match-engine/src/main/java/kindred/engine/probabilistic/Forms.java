package kindred.engine.probabilistic;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.cleansers.text.Latin;
import kindred.cleansers.text.Memo;
import kindred.cleansers.text.Words;
import kindred.cleansers.value.Dates;
import kindred.cleansers.value.StreetAddress;
import kindred.model.rule.Probabilistic.Form;

/** Reduces a value to the words that a comparison sees. Stored phrases and frequencies depend on this. */
public final class Forms {
    private static final int LONGEST = 1_000;
    private static final int MOST_WORDS = 32;
    private static final int PHONE_DIGITS = 10;
    private static final Pattern EXTENSION = Pattern.compile("(?<=\\d{4}) ?,? ?(?:x|ext).*");
    private static final Pattern URL_START = Pattern.compile("^(?:https?://)?(?:www\\.)?");
    private static final Pattern DOT_OF_INITIALS = Pattern.compile("(?<=\\b\\p{L})\\.(?=\\p{L}\\b)");
    private static final Pattern KIND_OF_UNIT = Pattern.compile("unit |floor |building ");
    private static final Dates DATES = new Dates(false);
    private static final Set<String> LEGAL_FORMS =
            Stream.of("""
                    the and inc incorporated corp corporation co company ltd limited llc llp lp plc pty pte gmbh ag kg
                    ug sa sas sarl srl spa bv nv ab oy aps""".split("\\s+", -1)).collect(Collectors.toUnmodifiableSet());

    /** The parts of one value are asked for one after the other. */
    private static final Memo<String, StreetAddress> ADDRESSES = new Memo<>(6, StreetAddress::read);

    private static final Memo<String, PersonName> NAMES = new Memo<>(6, PersonName::read);

    private Forms() {}

    /** Empty if the value counts as missing. The text is in lower case. */
    public static List<String> words(Form form, String value) {
        String text = Latin.fold(value.length() > LONGEST ? value.substring(0, LONGEST) : value);
        List<String> words = switch (form) {
            case TEXT -> plain(text);
            case COMPANY -> company(text);
            case DATE -> one(Objects.requireNonNullElseGet(DATES.read(text), () -> Words.lettersAndDigits(text)));
            case PHONE -> phone(text);
            case EMAIL -> email(text);
            case URL -> Words.of(URL_START.matcher(text).replaceFirst(""));
            case GIVEN_NAME -> NAMES.get(text).given();
            case MIDDLE_NAMES -> NAMES.get(text).middle();
            case FAMILY_NAME -> NAMES.get(text).family();
            case NAME_SUFFIX -> NAMES.get(text).suffix();
            case HOUSE_NUMBER, STREET, UNIT -> address(form, text);
        };
        return words.size() > MOST_WORDS ? words.subList(0, MOST_WORDS) : words;
    }

    public static boolean isLegalForm(String word) {
        return LEGAL_FORMS.contains(word);
    }

    private static List<String> plain(String text) {
        return Words.of(text.replace("'", "").replace("’", ""));
    }

    private static List<String> company(String text) {
        List<String> words = plain(
                text.indexOf('.') < 0 ? text : DOT_OF_INITIALS.matcher(text).replaceAll(""));
        List<String> telling = words.stream().filter(word -> !isLegalForm(word)).toList();
        return telling.isEmpty() ? words : telling;
    }

    /** Country codes and trunk prefixes are written or left out at will, so only the last digits count. */
    private static List<String> phone(String text) {
        String digits = Words.digits(
                text.indexOf('x') < 0 ? text : EXTENSION.matcher(text).replaceFirst(""));
        int start = Math.max(0, digits.length() - PHONE_DIGITS);
        while (start < digits.length() && digits.charAt(start) == '0') {
            start++;
        }
        return one(digits.substring(start));
    }

    /** The mailbox and the domain, as one word each. */
    private static List<String> email(String text) {
        int at = text.lastIndexOf('@');
        String mailbox = Words.lettersAndDigits(text.substring(0, Math.max(at, 0)));
        String domain = Words.lettersAndDigits(text.substring(at + 1));
        return mailbox.isEmpty() ? one(domain) : domain.isEmpty() ? one(mailbox) : List.of(mailbox, domain);
    }

    private static List<String> address(Form form, String text) {
        StreetAddress address = ADDRESSES.get(text);
        if (form == Form.UNIT) {
            return address.unit().isEmpty()
                    ? List.of()
                    : one(Words.lettersAndDigits(
                            KIND_OF_UNIT.matcher(address.unit()).replaceAll("")));
        }
        if (address.numbers().startsWith("=")) {
            return form == Form.STREET ? plain(text) : List.of();
        }
        List<String> numbers = Words.of(address.numbers());
        boolean numberedStreet = address.name().isEmpty() && !(address.type() + address.direction()).isEmpty();
        if (form == Form.HOUSE_NUMBER) {
            return numbers.subList(0, Math.max(0, Math.min(1, numbers.size() - (numberedStreet ? 1 : 0))));
        }
        return address.name().isEmpty() && numbers.size() > (numberedStreet ? 0 : 1)
                ? one(numbers.get(numbers.size() - 1))
                : one(address.name());
    }

    private static List<String> one(String word) {
        return word.isEmpty() ? List.of() : List.of(word);
    }
}
