package kindred.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kindred.engine.probabilistic.Gauge;
import kindred.engine.probabilistic.Term;
import kindred.model.rule.AttributeName;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.Probabilistic.Comparison;
import kindred.model.rule.Probabilistic.Frequencies;
import kindred.model.rule.Probabilistic.Level;
import org.jspecify.annotations.Nullable;

/** The sample's features, prepared by the engine. Levels do not depend on weights, so a pair is compared only once. */
final class Readings {
    static final byte MISSING = -1;
    private static final int LEAST_PIECE = 1_000;
    private static final int PIECES = 16;

    private final List<Feature> features;
    private final List<Comparison> comparisons = new ArrayList<>();
    private final Gauge[] gauges;
    private final Term[][] terms;
    private final @Nullable Term[][] byRow;

    /** Pairs with their level on each feature, feature after feature within each pair. */
    @SuppressWarnings("ArrayRecordComponent")
    record Pairs(long[] rows, byte[] levels, int width) {
        int size() {
            return rows.length;
        }

        int first(int pair) {
            return Candidates.first(rows[pair]);
        }

        int second(int pair) {
            return Candidates.second(rows[pair]);
        }

        int level(int pair, int feature) {
            return levels[pair * width + feature];
        }

        Pairs only(int[] chosen) {
            byte[] kept = new byte[chosen.length * width];
            for (int i = 0; i < chosen.length; i++) {
                System.arraycopy(levels, chosen[i] * width, kept, i * width, width);
            }
            return new Pairs(Arrays.stream(chosen).mapToLong(pair -> rows[pair]).toArray(), kept, width);
        }
    }

    Readings(List<Feature> features, List<String> attributes) {
        this.features = features;
        this.gauges = new Gauge[features.size()];
        for (Feature feature : features) {
            AttributeName attribute = new AttributeName(attributes.get(feature.column()), "");
            comparisons.add(new Comparison(
                    feature.name(),
                    attribute,
                    feature.form(),
                    levels(feature, false),
                    -1,
                    Frequencies.NONE,
                    feature.wordFrequencies()));
        }
        Arrays.setAll(gauges, f -> new Gauge(comparisons.get(f)));
        this.terms = IntStream.range(0, features.size())
                .parallel()
                .mapToObj(f ->
                        features.get(f).values().stream().map(gauges[f]::term).toArray(Term[]::new))
                .toArray(Term[][]::new);
        this.byRow = new Term[features.size()][size()];
        for (int f = 0; f < byRow.length; f++) {
            int[] values = features.get(f).rows();
            for (int row = 0; row < values.length; row++) {
                byRow[f][row] = values[row] == Column.MISSING ? null : terms[f][values[row]];
            }
        }
    }

    /** Gives both features a level for values that have changed places. To be called before any pair is compared. */
    void allowSwaps(int one, int other) {
        for (int f : new int[] {one, other}) {
            Comparison old = comparisons.get(f);
            comparisons.set(
                    f,
                    new Comparison(
                            old.name(),
                            old.attribute(),
                            old.form(),
                            levels(features.get(f), true),
                            one + other - f,
                            old.values(),
                            old.words()));
            gauges[f] = new Gauge(comparisons.get(f));
        }
    }

    int size() {
        return features.get(0).rows().length;
    }

    int count() {
        return features.size();
    }

    Feature feature(int f) {
        return features.get(f);
    }

    /** Without weights or value frequencies. */
    Comparison comparison(int f) {
        return comparisons.get(f);
    }

    Term[] terms(int f) {
        return terms[f];
    }

    @Nullable
    Term term(int f, int row) {
        return byRow[f][row];
    }

    Blocks.Part part(Probabilistic.KeyPart part) {
        return Blocks.Part.of(part, features.get(part.comparison()), terms[part.comparison()]);
    }

    Pairs compare(long[] pairs) {
        int width = features.size();
        byte[] levels = new byte[pairs.length * width];
        int piece = Math.max(LEAST_PIECE, pairs.length / PIECES);
        IntStream.rangeClosed(0, pairs.length / piece).parallel().forEach(number -> {
            // One feature at a time, so that its terms stay in the processor's cache.
            for (int f = 0; f < width; f++) {
                compare(f, pairs, number * piece, Math.min(pairs.length, (number + 1) * piece), levels);
            }
        });
        return new Pairs(pairs, levels, width);
    }

    private void compare(int f, long[] pairs, int from, int to, byte[] levels) {
        @Nullable Term[] own = byRow[f];
        int partner = comparisons.get(f).swapsWith();
        for (int pair = from; pair < to; pair++) {
            int one = Candidates.first(pairs[pair]);
            int other = Candidates.second(pairs[pair]);
            Term a = own[one];
            Term b = own[other];
            int level = MISSING;
            if (a != null && b != null) {
                level = a == b
                        ? 0
                        : gauges[f].level(
                                a,
                                b,
                                partner < 0 ? null : term(partner, one),
                                partner < 0 ? null : term(partner, other));
            }
            levels[pair * gauges.length + f] = (byte) level;
        }
    }

    private static List<Level> levels(Feature feature, boolean swaps) {
        return feature.ladder().rungs(swaps).stream()
                .map(rung -> new Level(rung.test(), rung.parameter(), 0, 0))
                .toList();
    }
}
