package kindred.learning;

import static kindred.learning.ColumnKind.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.text.Latin;
import kindred.cleansers.text.Words;
import kindred.cleansers.value.Dates;
import kindred.cleansers.value.StreetAddress;
import kindred.engine.probabilistic.Forms;
import kindred.engine.probabilistic.Nicknames;
import kindred.model.rule.Probabilistic.Form;
import org.jspecify.annotations.Nullable;

/** Works out what columns hold. Values decide where their shape is telling, and the header where it is not. */
final class Profiler {
    private static final int EXAMPLES = 400;
    private static final int LONGEST = 200;
    private static final int MOST_CATEGORIES = 30;
    private static final Pattern MAILBOX = Pattern.compile("[^@\\s]++@[^@\\s]++");
    private static final Pattern SITE =
            Pattern.compile("(?:https?://|www\\.)\\S++|[a-z\\d-]++\\.(?:com|org|net|edu|gov|io|co\\.[a-z]{2})");
    private static final Pattern DATE_DIGITS =
            Pattern.compile("(?:1[5-9]|20)\\d\\d(?:[01]\\d[0-3]\\d|[0-3]\\d[01]\\d)");
    private static final Pattern DIALLED =
            Pattern.compile("(?=[+(]|.*\\d[ .-]\\d{3}[ .-]\\d{4}|0\\d+ )[+(\\d][\\d ().x/-]{8,}+");
    private static final Pattern POSTAL = Pattern.compile("\\d{5}-\\d{4}|[a-z]{1,2}\\d[a-z\\d]? ?\\d[a-z][a-z\\d]");
    private static final int PLACE_COLUMNS = 4;
    private static final Pattern FOUR_DIGITS = Pattern.compile("\\d{4}");
    private static final Pattern FIVE_DIGITS = Pattern.compile("\\d{5}");
    private static final Pattern NUMERIC = Pattern.compile("[-+]?\\d++(?:[.,]\\d++)?");
    private static final Dates DATES = new Dates(false);
    private static final Set<String> BUSINESS_WORDS = Set.copyOf(
            Dictionaries.BUILT_IN.entries("internationalOrganizationName").orElseThrow());

    private final Column column;
    private final List<String> examples;
    private final @Nullable ColumnKind hint;

    private Profiler(Column column) {
        this.column = column;
        this.examples = column.examples(EXAMPLES, Placeholders.byWording(column)).stream()
                .map(value -> Latin.fold(value.substring(0, Math.min(LONGEST, value.length()))))
                .toList();
        this.hint = Headers.suggestion(column.header()).orElse(null);
    }

    static List<ColumnKind> kinds(List<Column> columns) {
        List<Profiler> profilers =
                new ArrayList<>(columns.parallelStream().map(Profiler::new).toList());
        List<ColumnKind> kinds =
                new ArrayList<>(profilers.stream().map(Profiler::kind).toList());
        findFamilyName(profilers, kinds);
        if (kinds.contains(ADDRESS)) {
            findPlaces(profilers, kinds, kinds.lastIndexOf(ADDRESS) + 1);
            Collections.reverse(kinds);
            Collections.reverse(profilers);
            findPlaces(profilers, kinds, kinds.lastIndexOf(ADDRESS) + 1);
            Collections.reverse(kinds);
        }
        return kinds;
    }

    /** Family names have no shape of their own, but they stand beside the given names, and are the more varied. */
    private static void findFamilyName(List<Profiler> profilers, List<ColumnKind> kinds) {
        Comparator<Integer> variety = Comparator.<Integer>comparingInt(
                        c -> profilers.get(c).column.values().size())
                .thenComparing(c -> profilers.get(c).column.header());
        int given = IntStream.range(0, kinds.size())
                .filter(c -> kinds.get(c) == GIVEN_NAME)
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(c -> profilers.get(c).hint == GIVEN_NAME)
                        .thenComparingDouble(c -> profilers.get(c).people())
                        .thenComparing(variety))
                .orElse(-1);
        for (int distance = 1; distance <= 2 && given >= 0 && !kinds.contains(FAMILY_NAME); distance++) {
            Stream.of(given - distance, given + distance)
                    .filter(c -> c >= 0 && c < kinds.size() && profilers.get(c).mayBeFamilyName(kinds.get(c)))
                    .max(variety)
                    .ifPresent(c -> kinds.set(c, FAMILY_NAME));
        }
    }

    /** Beside a street stand its town and postcode, in either order. A code of fixed length gives them away. */
    private static void findPlaces(List<Profiler> profilers, List<ColumnKind> kinds, int from) {
        int end = from;
        while (end < Math.min(kinds.size(), from + PLACE_COLUMNS)
                && profilers.get(end).mayBePlace(kinds.get(end))) {
            end++;
        }
        for (int code = from; code < end; code++) {
            if (profilers.get(code).hint == null && profilers.get(code).mayBePostcode(kinds.get(code))) {
                for (int column = from; column <= Math.min(end - 1, Math.max(code, from + 1)); column++) {
                    kinds.set(column, column == code ? POSTCODE : PLACE);
                }
                return;
            }
        }
    }

    private boolean mayBePlace(ColumnKind kind) {
        return kind == PLACE || (hint == null && (kind == TEXT || kind == CATEGORY || mayBePostcode(kind)));
    }

    private boolean mayBePostcode(ColumnKind kind) {
        return kind == POSTCODE || matching(FOUR_DIGITS) > 0.9 || matching(FIVE_DIGITS) > 0.9;
    }

    private ColumnKind kind() {
        if (examples.isEmpty()) {
            return EMPTY;
        }
        if (matching(MAILBOX) > 0.6) {
            return EMAIL;
        }
        if (matching(SITE) > 0.6
                || (hint == URL && share(value -> value.contains(".") && !value.contains(" ")) > 0.6)) {
            return URL;
        }
        if (share(Profiler::isDate) > (hint == DATE ? 0.4 : 0.8)) {
            return DATE;
        }
        if (hint == POSTCODE || (hint == null && matching(POSTAL) > 0.6)) {
            return POSTCODE;
        }
        if (hint == PHONE
                ? share(value -> Words.digits(value).length() >= 6) > 0.5
                : hint == null && matching(DIALLED) > 0.6) {
            return PHONE;
        }
        boolean coded = share(value -> 3 * Words.digits(value).length()
                        >= Words.lettersAndDigits(value).length())
                > 0.7;
        return coded && share(Profiler::isStreet) < 0.3 ? code() : wording();
    }

    private ColumnKind code() {
        if (hint == ADDRESS || hint == DATE) {
            return hint;
        }
        if (few()) {
            return CATEGORY;
        }
        boolean longCodes = share(value -> Words.lettersAndDigits(value).length() >= 6) > 0.7;
        boolean fractions = matching(NUMERIC) > 0.9 && share(value -> value.contains(".")) > 0.5;
        return hint == IDENTIFIER || (longCodes && !fractions) ? IDENTIFIER : NUMBER;
    }

    private ColumnKind wording() {
        boolean single = share(value -> Words.unpunctuated(value).size() == 1) > 0.7;
        if (hint == GIVEN_NAME || hint == MIDDLE_NAME || hint == FAMILY_NAME || hint == PLACE) {
            return hint;
        }
        if (few()) {
            return CATEGORY;
        }
        if (hint == ADDRESS || (share(Profiler::isStreet) > 0.5 && !Headers.saysName(column.header()))) {
            return ADDRESS;
        }
        if (share(value -> value.contains(";") || value.contains("|")) > 0.3) {
            return LIST;
        }
        double businesses = share(
                value -> Words.of(value).stream().anyMatch(word -> word.length() > 2 && BUSINESS_WORDS.contains(word)));
        boolean brief = share(value -> Words.of(value).size() <= 8) > 0.7;
        if (brief && businesses < 0.15 && hint != COMPANY && (hint == PERSON_NAME || people() > 0.3)) {
            return single ? GIVEN_NAME : PERSON_NAME;
        }
        if (hint == COMPANY || Headers.saysName(column.header()) || (brief && businesses > 0.25)) {
            return COMPANY;
        }
        return hint == IDENTIFIER || hint == DATE ? hint : TEXT;
    }

    /** The share of values that start with a known given name. */
    private double people() {
        return share(value -> Forms.words(Form.GIVEN_NAME, value).stream()
                .anyMatch(word -> !Nicknames.bases(word).isEmpty()));
    }

    private boolean mayBeFamilyName(ColumnKind kind) {
        return hint == null
                && (kind == TEXT || kind == COMPANY || kind == GIVEN_NAME)
                && share(value -> Words.unpunctuated(value).size() == 1 && value.length() > 1) > 0.7;
    }

    /** Whether a handful of values, each of them repeated, fill nearly the whole column. */
    private boolean few() {
        int[] counts = column.counts().clone();
        Arrays.sort(counts);
        long top = 0;
        for (int i = counts.length - 1; i >= Math.max(0, counts.length - MOST_CATEGORIES) && counts[i] >= 5; i--) {
            top += counts[i];
        }
        return top >= 0.95 * column.filled();
    }

    private static boolean isDate(String value) {
        String digits = DATES.read(value);
        return digits != null && DATE_DIGITS.matcher(digits).matches();
    }

    private static boolean isStreet(String value) {
        StreetAddress address = StreetAddress.read(value);
        return !address.type().isEmpty()
                || (!address.direction().isEmpty()
                        && !address.name().isEmpty()
                        && !address.numbers().isEmpty());
    }

    private double matching(Pattern pattern) {
        return share(value -> pattern.matcher(value).matches());
    }

    private double share(Predicate<String> test) {
        return (double) examples.stream().filter(test).count() / examples.size();
    }
}
