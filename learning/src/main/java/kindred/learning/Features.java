package kindred.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kindred.cleansers.text.Words;
import kindred.engine.probabilistic.Forms;
import kindred.model.rule.Probabilistic.Form;

/** Turns columns into features, so that each fact is compared once. */
final class Features {
    private static final int MOST = 24;
    private static final int ROWS_CHECKED = 2_000;
    private static final double REPEATED = 0.9;

    private Features() {}

    /** The readings of one column. */
    static List<Feature> of(String name, int number, Column column, ColumnKind kind, Set<String> nulls) {
        record Reading(String suffix, ColumnKind kind, Form form, Ladder ladder) {}
        Form form = switch (kind) {
            case COMPANY -> Form.COMPANY;
            case DATE -> Form.DATE;
            case PHONE -> Form.PHONE;
            case EMAIL -> Form.EMAIL;
            case URL -> Form.URL;
            default -> Form.TEXT;
        };
        List<Reading> readings = List.of(new Reading("", kind, form, ladder(kind)));
        if (kind == ColumnKind.PERSON_NAME) {
            readings = List.of(
                    new Reading(" (given)", ColumnKind.GIVEN_NAME, Form.GIVEN_NAME, Ladder.GIVEN_NAME),
                    new Reading(" (middle)", ColumnKind.MIDDLE_NAME, Form.MIDDLE_NAMES, Ladder.GIVEN_NAME),
                    new Reading(" (family)", ColumnKind.FAMILY_NAME, Form.FAMILY_NAME, Ladder.FAMILY_NAME),
                    new Reading(" (suffix)", ColumnKind.CATEGORY, Form.NAME_SUFFIX, Ladder.CATEGORY));
        } else if (kind == ColumnKind.ADDRESS
                && mostly(column, value -> Words.letters(value).length() < 2)) {
            readings = List.of(new Reading("", kind, form, Ladder.NUMBER));
        } else if (kind == ColumnKind.ADDRESS && mostly(column, Features::isAddressLine)) {
            readings = List.of(
                    new Reading(" (number)", kind, Form.HOUSE_NUMBER, Ladder.NUMBER),
                    new Reading(" (street)", kind, Form.STREET, Ladder.STREET),
                    new Reading(" (unit)", kind, Form.UNIT, Ladder.NUMBER));
        }
        return readings.stream()
                .map(reading -> Feature.of(
                        name + reading.suffix(),
                        number,
                        column,
                        nulls,
                        reading.kind(),
                        reading.form(),
                        reading.ladder()))
                .filter(feature -> feature.filled() > 0)
                .toList();
    }

    /** Leaves out the features that cannot tell rows apart or only repeat others, and notes why by column. */
    static List<Feature> distinct(List<Feature> all, Map<Integer, String> reasons) {
        List<Feature> kept = new ArrayList<>();
        Map<Integer, Set<String>> repeats = new HashMap<>();
        List<Feature> plainestFirst = all.stream()
                .sorted(Comparator.comparing(Feature::derived).thenComparingDouble(Features::meanWords))
                .toList();
        for (Feature feature : plainestFirst) {
            List<Feature> repeated = repeated(feature, kept);
            if (feature.values().size() == 1 && feature.filled() > 10) {
                reasons.putIfAbsent(feature.column(), "it has only one value");
            } else if (!repeated.isEmpty()) {
                Set<String> names = repeats.computeIfAbsent(feature.column(), column -> new TreeSet<>());
                repeated.forEach(other -> names.add(other.name()));
                reasons.put(feature.column(), "it repeats " + String.join(" and ", names));
            } else {
                kept.add(feature);
            }
        }
        kept.sort(Comparator.comparingDouble(Features::promise).reversed());
        while (kept.size() > MOST) {
            reasons.putIfAbsent(
                    kept.remove(kept.size() - 1).column(),
                    "others promise more, and " + MOST + " are compared at most");
        }
        return all.stream().filter(kept::contains).toList();
    }

    private static Ladder ladder(ColumnKind kind) {
        return switch (kind) {
            case GIVEN_NAME, MIDDLE_NAME -> Ladder.GIVEN_NAME;
            case FAMILY_NAME -> Ladder.FAMILY_NAME;
            case COMPANY -> Ladder.COMPANY;
            case POSTCODE -> Ladder.POSTCODE;
            case DATE -> Ladder.DATE;
            case PHONE -> Ladder.PHONE;
            case EMAIL, URL -> Ladder.EMAIL;
            case IDENTIFIER -> Ladder.IDENTIFIER;
            case NUMBER -> Ladder.NUMBER;
            case CATEGORY -> Ladder.CATEGORY;
            case PERSON_NAME, ADDRESS, PLACE, LIST, TEXT, EMPTY -> Ladder.TEXT;
        };
    }

    private static boolean isAddressLine(String value) {
        return Words.of(value).size() <= 7
                && !Forms.words(Form.HOUSE_NUMBER, value).isEmpty();
    }

    private static boolean mostly(Column column, Predicate<String> test) {
        List<String> examples = column.examples(200, Set.of());
        return examples.stream().filter(test).count() > 0.7 * examples.size();
    }

    /** The features that between them hold all of this one's words, in nearly every row; none if they do not. */
    private static List<Feature> repeated(Feature feature, List<Feature> others) {
        int filled = 0;
        int covered = 0;
        int[] helped = new int[others.size()];
        for (int row = 0; row < feature.rows().length; row += Math.max(1, feature.rows().length / ROWS_CHECKED)) {
            List<String> words = feature.words(row);
            if (!words.isEmpty()) {
                Set<String> left = new HashSet<>(words);
                for (int other = 0; other < helped.length; other++) {
                    helped[other] += left.removeAll(others.get(other).words(row)) ? 1 : 0;
                }
                filled++;
                covered += left.isEmpty() ? 1 : 0;
            }
        }
        int enough = filled / 4;
        return filled < 2 || covered < REPEATED * filled
                ? List.of()
                : IntStream.range(0, helped.length)
                        .filter(other -> helped[other] > enough)
                        .mapToObj(others::get)
                        .toList();
    }

    private static double meanWords(Feature feature) {
        return feature.values().stream().mapToInt(List::size).average().orElse(0);
    }

    /** Roughly the bits that agreement would bring. Values of a known kind come first. */
    private static double promise(Feature feature) {
        return Math.log1p(feature.values().size()) * feature.filled() / (feature.plain() ? 3 : 1);
    }
}
