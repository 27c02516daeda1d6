package kindred.comparators.builtin;

import java.util.Arrays;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.text.Words;
import kindred.cleansers.value.StreetAddress;
import kindred.comparators.ValueComparator;

/** The same house number, street and unit, however abbreviated, with one typo allowed in the street's name. */
final class StreetAddressComparator implements ValueComparator<StreetAddressComparator.Line> {
    static final MatchClass<?> CLASS = KIND.define(
                    "StreetAddressComparator", (parameters, context) -> new StreetAddressComparator(parameters))
            .withParameters("acceptMissingUnit")
            .withValueKinds(ValueKind.TEXT)
            .withTokenClass("StreetAddressMatchToken");

    /** Pine Street and Vine Street both exist. */
    private static final int SHORTEST_WITH_TYPO = 5;

    private static final double TYPO = 0.9;
    private static final double MISSING_UNIT = 0.8;

    private final boolean acceptMissingUnit;

    static final class Line {
        private final StreetAddress parts;
        private final int[] name;

        private Line(StreetAddress parts) {
            this.parts = parts;
            this.name = Words.codePoints(parts.name());
        }
    }

    private StreetAddressComparator(Parameters parameters) {
        acceptMissingUnit = parameters.flag("acceptMissingUnit", false);
    }

    @Override
    public Line prepare(String value) {
        return new Line(StreetAddress.read(value));
    }

    @Override
    public boolean matches(Line first, Line second) {
        return relevance(first, second) > 0
                && (acceptMissingUnit || first.parts.unit().equals(second.parts.unit()));
    }

    @Override
    public double relevance(Line first, Line second) {
        StreetAddress a = first.parts;
        StreetAddress b = second.parts;
        if (!a.numbers().equals(b.numbers())
                || conflict(a.type(), b.type())
                || conflict(a.direction(), b.direction())
                || conflict(a.unit(), b.unit())) {
            return 0;
        }
        return likeness(first.name, second.name) * (a.unit().equals(b.unit()) ? 1 : MISSING_UNIT);
    }

    private static double likeness(int[] first, int[] second) {
        if (Arrays.equals(first, second)) {
            return 1;
        }
        boolean longEnough = Math.max(first.length, second.length) >= SHORTEST_WITH_TYPO;
        return longEnough && EditDistance.WITH_SWAPS.within(first, second, 1) ? TYPO : 0;
    }

    private static boolean conflict(String first, String second) {
        return !first.isEmpty() && !second.isEmpty() && !first.equals(second);
    }
}
