package kindred.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.rule.Probabilistic;
import kindred.model.rule.Probabilistic.KeyPart;

/** One run of learning, from a sample's columns to a match group. */
final class Training {
    private static final long SEED = 1;

    private final Sample sample;
    private final List<String> headers;
    private final String typeUri;
    private final List<Column> columns;
    private final List<ColumnKind> kinds;
    private final Map<Integer, String> unused = new HashMap<>();
    private final Map<String, Set<String>> nulls = new HashMap<>();

    /** {@code headers} are the columns' names as people wrote them. */
    Training(Sample sample, List<String> headers, String typeUri) {
        if (sample.table().size() > Sample.MOST_ROWS) {
            throw new IllegalArgumentException("a sample has at most " + Sample.MOST_ROWS + " rows");
        }
        this.sample = sample;
        this.headers = headers;
        this.typeUri = typeUri;
        this.columns = IntStream.range(0, headers.size())
                .parallel()
                .mapToObj(column -> Column.of(headers.get(column), sample.table(), column))
                .toList();
        this.kinds = Profiler.kinds(columns);
    }

    Proposal run(Progress progress) {
        Readings readings = new Readings(
                features(),
                IntStream.range(0, columns.size()).mapToObj(this::uri).toList());
        progress.at("Finding likely pairs", 0.15);
        long[] likely = Candidates.likely(readings);
        Swaps.find(readings, likely);
        progress.at("Fitting weights", 0.3);
        Random dice = new Random(SEED);
        Model model = new Model(readings, aboutPeople());
        List<Decision> decisions = sample.decisions().stream()
                .filter(decision -> decision.first() != decision.second())
                .toList();
        Partition partition = new Fitting(readings, model, decisions, dice)
                .run(likely, (stage, done) -> progress.at(stage, 0.35 + 0.55 * done));
        progress.at("Choosing token keys", 0.9);
        List<List<KeyPart>> keys = KeyChoice.of(readings, model, partition, sample.scale(), dice);
        GroupWriter writer = new GroupWriter(model.rule(matchFactor(partition, dice)), model);
        int[] used = IntStream.range(0, readings.count()).filter(writer::used).toArray();
        for (int f = 0; f < readings.count(); f++) {
            unused.putIfAbsent(readings.feature(f).column(), "matching rows differ on it as often as others");
        }
        Arrays.stream(used).forEach(f -> unused.remove(readings.feature(f).column()));
        return new Proposal(
                writer.write(typeUri + "/matchGroups/Learned", keys, nulls),
                IntStream.range(0, columns.size()).mapToObj(this::profile).toList(),
                writer.rule().prior(),
                Arrays.stream(used)
                        .mapToObj(f -> weights(writer.rule().comparisons().get(f), model.estimate(f)))
                        .toList(),
                keys.stream().map(key -> inWords(key, writer)).toList());
    }

    private List<Feature> features() {
        List<Set<String>> placeholders = IntStream.range(0, columns.size())
                .mapToObj(c -> Placeholders.of(columns.get(c), kinds.get(c)))
                .toList();
        IntStream.range(0, columns.size()).forEach(c -> nulls.put(uri(c), placeholders.get(c)));
        // Ties and draws follow the order of the features, so that must not be the order of the columns.
        List<Feature> all = IntStream.range(0, columns.size())
                .boxed()
                .sorted(Comparator.comparing(kinds::get).thenComparing(headers::get))
                .toList()
                .parallelStream()
                .map(c -> Features.of(path(c), c, columns.get(c), kinds.get(c), placeholders.get(c)))
                .flatMap(List::stream)
                .toList();
        List<Feature> features = Features.distinct(all, unused);
        if (features.isEmpty()) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    "There is nothing to learn from: no column has values that tell rows apart");
        }
        IntStream.range(0, columns.size())
                .filter(c -> all.stream().noneMatch(feature -> feature.column() == c))
                .forEach(c -> unused.put(c, "it has no values"));
        return features;
    }

    private boolean aboutPeople() {
        return IntStream.range(0, kinds.size())
                .anyMatch(c -> (kinds.get(c) == ColumnKind.GIVEN_NAME || kinds.get(c) == ColumnKind.PERSON_NAME)
                        && !(kinds.contains(ColumnKind.COMPANY) && Headers.namesAnother(headers.get(c))));
    }

    /** Rows that were drawn together are paired more often in the sample than in the whole, by the scale. */
    private double matchFactor(Partition partition, Random dice) {
        double together = Arrays.stream(partition.somePairs(dice))
                .map(pair -> sample.entities()
                                .get(Candidates.first(pair))
                                .equals(sample.entities().get(Candidates.second(pair)))
                        ? 1
                        : 0)
                .average()
                .orElse(0);
        return 1 - together + together / sample.scale();
    }

    private ColumnProfile profile(int c) {
        Column column = columns.get(c);
        double filled = column.filled() / Math.max(1.0, sample.table().size());
        return new ColumnProfile(
                headers.get(c), path(c), kinds.get(c), filled, column.values().size(), unused.get(c));
    }

    private static Learned.Weights weights(Probabilistic.Comparison comparison, Estimate estimate) {
        return new Learned.Weights(
                comparison.name(),
                IntStream.range(0, comparison.levels().size())
                        .mapToObj(level -> new Learned.Level(
                                comparison.levels().get(level).label(),
                                estimate.m(level),
                                estimate.u(level),
                                estimate.typicalWeight(level)))
                        .toList());
    }

    private static String inWords(List<KeyPart> key, GroupWriter writer) {
        return key.stream()
                .map(part -> switch (part.token()) {
                            case VALUE -> "";
                            case START -> "first " + part.length() + " of ";
                            case END -> "last " + part.length() + " of ";
                            case SOUND -> "sound of ";
                            case NICKNAME -> "base name of ";
                            case WORD -> "a rare word of ";
                        }
                        + writer.name(part.comparison()))
                .collect(Collectors.joining(" + "));
    }

    private String path(int column) {
        return sample.table().columns().get(column);
    }

    private String uri(int column) {
        return typeUri + "/attributes/" + path(column).replace(".", "/attributes/");
    }
}
