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

    private final List<Feature> features;
    private final List<Comparison> comparisons = new ArrayList<>();
    private final Gauge[] gauges;
    private final Term[][] terms;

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
        int value = features.get(f).rows()[row];
        return value == Column.MISSING ? null : terms[f][value];
    }

    Blocks.Part part(Probabilistic.KeyPart part) {
        return Blocks.Part.of(part, features.get(part.comparison()), terms[part.comparison()]);
    }

    Pairs compare(long[] pairs) {
        int width = features.size();
        byte[] levels = new byte[pairs.length * width];
        IntStream.range(0, pairs.length).parallel().forEach(pair -> {
            for (int f = 0; f < width; f++) {
                levels[pair * width + f] = level(f, Candidates.first(pairs[pair]), Candidates.second(pairs[pair]));
            }
        });
        return new Pairs(pairs, levels, width);
    }

    private byte level(int f, int one, int other) {
        Term a = term(f, one);
        Term b = term(f, other);
        if (a == null || b == null) {
            return MISSING;
        }
        int partner = comparisons.get(f).swapsWith();
        return (byte)
                (a == b
                        ? 0
                        : partner < 0
                                ? gauges[f].level(a, b)
                                : gauges[f].level(a, b, term(partner, one), term(partner, other)));
    }

    private static List<Level> levels(Feature feature, boolean swaps) {
        return feature.ladder().rungs(swaps).stream()
                .map(rung -> new Level(rung.test(), rung.parameter(), 0, 0))
                .toList();
    }
}
