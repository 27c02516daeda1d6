package kindred.engine.probabilistic;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.cleansers.text.Latin;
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
    private static final Dates DATES = new Dates(false);
    private static final Set<String> LEGAL_FORMS =
            Stream.of("""
                    the and inc incorporated corp corporation co company ltd limited llc llp lp plc pty pte gmbh ag kg
                    ug sa sas sarl srl spa bv nv ab oy aps""".split("\\s+", -1)).collect(Collectors.toUnmodifiableSet());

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
            case GIVEN_NAME -> PersonName.read(text).given();
            case MIDDLE_NAMES -> PersonName.read(text).middle();
            case FAMILY_NAME -> PersonName.read(text).family();
            case NAME_SUFFIX -> PersonName.read(text).suffix();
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
        List<String> words = plain(text.replaceAll("(?<=\\b\\p{L})\\.(?=\\p{L}\\b)", ""));
        List<String> telling = words.stream().filter(word -> !isLegalForm(word)).toList();
        return telling.isEmpty() ? words : telling;
    }

    /** Country codes and trunk prefixes are written or left out at will, so only the last digits count. */
    private static List<String> phone(String text) {
        String digits = Words.digits(EXTENSION.matcher(text).replaceFirst(""));
        int start = Math.max(0, digits.length() - PHONE_DIGITS);
        while (start < digits.length() && digits.charAt(start) == '0') {
            start++;
        }
        return one(digits.substring(start));
    }

    /** The mailbox and the domain, as one word each. */
    private static List<String> email(String text) {
        int at = text.lastIndexOf('@');
        return Stream.of(text.substring(0, Math.max(at, 0)), text.substring(at + 1))
                .map(Words::lettersAndDigits)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static List<String> address(Form form, String text) {
        StreetAddress address = StreetAddress.read(text);
        if (form == Form.UNIT) {
            return one(Words.lettersAndDigits(address.unit().replaceAll("unit |floor |building ", "")));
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
