package kindred.files.dedupe;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import kindred.files.Faults;
import kindred.files.mapping.LearnedConfiguration;
import kindred.files.mapping.NamedColumns;
import kindred.learning.Clustering;
import kindred.learning.ColumnMapping;
import kindred.learning.Deduplication;
import kindred.learning.Learned;
import kindred.learning.Learner;
import kindred.learning.Progress;
import kindred.learning.Table;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.ValueType;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.jspecify.annotations.Nullable;

/** A deduplicated dataset. Clusters are numbered from 1 in all that is written. */
public final class Result {
    private static final double LEARNING_SHARE = 0.5;

    private final Dataset data;
    private final ObjectNode configuration;
    private final EntityType type;
    private final @Nullable Learned learned;
    private final Clustering clustering;
    private final int[] starts;
    private final int[] members;

    private Result(
            Dataset data,
            Table table,
            ObjectNode configuration,
            EntityType type,
            @Nullable Learned learned,
            Progress progress) {
        this.data = data;
        this.configuration = configuration;
        this.type = type;
        this.learned = learned;
        Deduplication.Options options =
                new Deduplication.Options(type.name(), data.linked() ? data.firstFileSize() : 0);
        this.clustering = Deduplication.run(table, configuration, options, progress);
        this.starts = new int[clustering.clusterCount() + 1];
        this.members = new int[data.size()];
        for (int row = 0; row < members.length; row++) {
            starts[clustering.cluster(row) + 1]++;
        }
        for (int cluster = 1; cluster < starts.length; cluster++) {
            starts[cluster] += starts[cluster - 1];
        }
        int[] next = starts.clone();
        for (int row = 0; row < members.length; row++) {
            members[next[clustering.cluster(row)]++] = row;
        }
    }

    public static Result learning(Dataset data, Progress progress) {
        Table table = data.table(column -> false);
        Learned learned = Learner.learn(table, (stage, done) -> progress.at(stage, LEARNING_SHARE * done));
        ObjectNode configuration = LearnedConfiguration.of(learned);
        EntityType type = LearnedConfiguration.parse(configuration).entityType(learned.entityType());
        return new Result(
                data,
                table,
                configuration,
                type,
                learned,
                (stage, done) -> progress.at(stage, LEARNING_SHARE + (1 - LEARNING_SHARE) * done));
    }

    /** Without a type's name, takes the type with match groups that has attributes for the most columns. */
    public static Result byRules(Dataset data, ObjectNode configuration, @Nullable String typeName, Progress progress) {
        BusinessConfiguration parsed = LearnedConfiguration.parse(configuration);
        List<EntityType> matching = parsed.entityTypes().values().stream()
                .filter(type -> !type.isAbstract() && !type.matchGroups().isEmpty())
                .toList();
        if (matching.isEmpty()) {
            throw new Refusal(
                    ErrorCode.INVALID_CONFIGURATION, "The configuration has no entity type with a match group");
        }
        List<EntityType> best = NamedColumns.bestTypes(data.columns(), configuration, matching);
        if (typeName == null && best.size() > 1) {
            throw Faults.option("The columns fit several entity types; set --entity-type to one of "
                    + best.stream().map(EntityType::name).toList());
        }
        EntityType type =
                typeName != null ? parsed.entityType(typeName) : best.isEmpty() ? matching.get(0) : best.get(0);
        Map<Integer, String> paths = ColumnMapping.paths(data.columns(), configuration, type);
        Table table = data.table(column -> isDate(type, paths.get(data.columns().indexOf(column))));
        return new Result(data, table, configuration, type, null, progress);
    }

    /** Ready to be a tenant's. */
    public ObjectNode configuration() {
        return configuration;
    }

    /** The figures, a line each. */
    public List<String> summary() {
        long groups = IntStream.range(0, clusters())
                .filter(cluster -> size(cluster) > 1)
                .count();
        List<String> lines = new ArrayList<>();
        lines.add(count(data.size(), "row", "rows") + " describe " + count(clusters(), "entity", "entities"));
        lines.add(
                groups == 0
                        ? "No duplicates were found"
                        : count(groups, "cluster has", "clusters have") + " more than one row; the largest has "
                                + IntStream.range(0, clusters())
                                        .map(this::size)
                                        .max()
                                        .orElseThrow());
        if (!clustering.reviews().isEmpty()) {
            lines.add(count(clustering.reviews().size(), "doubtful pair was", "doubtful pairs were") + " left apart");
        }
        return lines;
    }

    /** What was chosen for the user, or left out. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(data.notes());
        notes.addAll(clustering.warnings());
        if (clustering.overCollisionedPhrases() > 0) {
            notes.add(count(clustering.overCollisionedPhrases(), "token was", "tokens were")
                    + " too common to find candidates by");
        }
        return notes;
    }

    Dataset data() {
        return data;
    }

    EntityType type() {
        return type;
    }

    Optional<Learned> learned() {
        return Optional.ofNullable(learned);
    }

    Clustering clustering() {
        return clustering;
    }

    int clusters() {
        return clustering.clusterCount();
    }

    int size(int cluster) {
        return starts[cluster + 1] - starts[cluster];
    }

    /** In the file's order. */
    int[] rows(int cluster) {
        return Arrays.copyOfRange(members, starts[cluster], starts[cluster + 1]);
    }

    private static boolean isDate(EntityType type, @Nullable String path) {
        List<String> names = path == null ? List.of("") : List.of(path.split("\\.", -1));
        return Optional.ofNullable(type.attributes().get(names.get(0)))
                .flatMap(top -> top.at(names.subList(1, names.size())))
                .filter(leaf -> leaf.valueType() == ValueType.DATE || leaf.valueType() == ValueType.TIMESTAMP)
                .isPresent();
    }

    private static String count(long number, String one, String several) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : several);
    }
}
