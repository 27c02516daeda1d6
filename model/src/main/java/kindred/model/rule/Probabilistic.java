package kindred.model.rule;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rule of a {@code probabilistic} group. All weights are in bits.
 *
 * @param prior the probability that two entities drawn at random match
 * @param repeatWeight what a difference costs more for each doubling of the records that stand behind both values
 * @param keys each gives the phrases that combine one token of each of its parts
 */
public record Probabilistic(
        double prior,
        double repeatWeight,
        List<Comparison> comparisons,
        List<Overlap> overlaps,
        List<Limit> limits,
        List<Limit> floors,
        List<List<KeyPart>> keys) {

    /**
     * One reading of one attribute.
     *
     * @param levels tried in order; the last is {@link Test#ELSE}
     * @param swapsWith the number of the comparison whose values may stand in this one's place, or -1
     */
    public record Comparison(
            String name,
            AttributeName attribute,
            Form form,
            List<Level> levels,
            int swapsWith,
            Frequencies values,
            Frequencies words) {}

    /**
     * A degree of agreement.
     *
     * @param weight for values that the frequencies do not list
     * @param frequencyWeight what it loses for each doubling of the commoner value's frequency
     */
    public record Level(Test test, double parameter, double weight, double frequencyWeight) {
        public String label() {
            String amount = test.parameterIsShare() ? " " + parameter : " " + (int) parameter;
            return spelling(test) + (test.parameter() == null ? "" : amount);
        }
    }

    /** The share of entities that have each value or word. */
    public record Frequencies(Map<String, Double> listed, double other) {
        public static final Frequencies NONE = new Frequencies(Map.of(), 0.001);

        public double of(String text) {
            return listed.getOrDefault(text, other);
        }
    }

    /** When both comparisons speak for a match, this share of the weaker one only repeats the stronger. */
    public record Overlap(int first, int second, double share) {}

    /**
     * A bound on what some comparisons say together. Their support has a limit, since different entities may share them
     * all; their sum has a floor, since one entity may change them all at once.
     */
    public record Limit(List<Integer> comparisons, double weight) {}

    public record KeyPart(int comparison, Token token, int length) {}

    /** Which words of a value are compared. */
    public enum Form {
        TEXT,
        COMPANY,
        DATE,
        PHONE,
        EMAIL,
        URL,
        GIVEN_NAME,
        MIDDLE_NAMES,
        FAMILY_NAME,
        NAME_SUFFIX,
        HOUSE_NUMBER,
        STREET,
        UNIT
    }

    /** What two values must have in common to reach a level. */
    public enum Test {
        EXACT(null),
        NICKNAME(null),
        INITIALS(null),
        PREFIX(null),
        SOUND(null),
        DAY_MONTH(null),
        EDITS("limit"),
        SAME_START("length"),
        SAME_END("length"),
        WORDS("share"),
        CONTAINED("share"),
        SWAPPED(null),
        ELSE(null);

        private final @Nullable String parameter;

        Test(@Nullable String parameter) {
            this.parameter = parameter;
        }

        /** The key of its parameter, if it has one. */
        public @Nullable String parameter() {
            return parameter;
        }

        public boolean parameterIsShare() {
            return "share".equals(parameter);
        }
    }

    /** What a value gives to a key. */
    public enum Token {
        VALUE,
        START,
        END,
        SOUND,
        NICKNAME,
        WORD;

        public boolean hasLength() {
            return this == START || this == END;
        }
    }

    /** A form, test or token as JSON spells it: {@code sameStart}. */
    public static String spelling(Enum<?> constant) {
        StringBuilder text = new StringBuilder();
        for (String word : constant.name().split("_", -1)) {
            String lower = word.toLowerCase(Locale.ROOT);
            text.append(text.isEmpty() ? lower : word.charAt(0) + lower.substring(1));
        }
        return text.toString();
    }
}
