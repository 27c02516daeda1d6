package kindred.files.dedupe;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.files.Columns;
import kindred.files.Format;
import kindred.files.RowFile;
import kindred.files.RowWriter;
import kindred.files.mapping.LearnedConfiguration;
import kindred.learning.ColumnMapping;
import kindred.learning.Learned;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Stamp;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Profile;
import kindred.model.profile.ProfileValue;
import kindred.model.profile.Profiles;
import kindred.model.record.Attributes;
import kindred.model.record.Crosswalk;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;

/**
 * Writes a row per entity, by the configuration's survivorship. A later row counts as newer. A column without an attribute
 * gives its commonest value.
 */
public final class GoldenRows {
    private static final Stamp STAMP = new Stamp("dedupe", 0);

    private final Result result;
    private final Dataset data;
    private final Profiles profiles;
    private final Map<Integer, List<String>> paths = new TreeMap<>();

    private GoldenRows(Result result) {
        this.result = result;
        this.data = result.data();
        this.profiles = new Profiles(LearnedConfiguration.parse(result.configuration()), Lookups.NONE);
        List<Integer> compared = data.compared();
        ColumnMapping.paths(compared.stream().map(data.columns()::get).toList(), result.configuration(), result.type())
                .forEach((column, path) -> paths.put(compared.get(column), List.of(path.split("\\.", -1))));
    }

    public static void write(Result result, Format format, OutputStream out) throws IOException {
        GoldenRows golden = new GoldenRows(result);
        Dataset data = result.data();
        List<Integer> columns = IntStream.range(0, data.columns().size())
                .filter(column -> !data.isCluster(column))
                .boxed()
                .toList();
        List<String> header =
                new ArrayList<>(columns.stream().map(data.columns()::get).toList());
        header.addAll(0, List.of(Dataset.CLUSTER, Columns.unique(header, "cluster_size")));
        try (RowWriter writer = RowWriter.of(format, header, out)) {
            for (int cluster = 0; cluster < result.clusters(); cluster++) {
                writer.write(golden.row(cluster, columns));
            }
        }
    }

    private List<String> row(int cluster, List<Integer> columns) {
        int[] rows = result.rows(cluster);
        Profile profile = profiles.of(entity(rows), List.of(), data.size());
        List<String> cells = new ArrayList<>(List.of(Integer.toString(cluster + 1), Integer.toString(rows.length)));
        for (int column : columns) {
            List<String> path = paths.get(column);
            if (path != null) {
                cells.add(survivors(profile.attributes(), path)
                        .distinct()
                        .collect(Collectors.joining(RowFile.LIST_SEPARATOR)));
            } else {
                cells.add(data.isId(column) ? data.value(rows[0], column) : commonest(rows, column));
            }
        }
        return cells;
    }

    private Entity entity(int[] rows) {
        Merge merge = new Merge(new ObjectId(rows[0]), STAMP, MergeReason.BY_RULES, List.of(), 0, 1, 1);
        List<Contributor> contributors = new ArrayList<>();
        for (int row : rows) {
            CrosswalkKey key = new CrosswalkKey(Learned.SOURCE, "", Integer.toString(row));
            Crosswalk crosswalk = new Crosswalk(key, null, true, row, row, row, null, null);
            SourceRecord record = new SourceRecord(row, row, crosswalk, attributes(row, paths.keySet(), 0));
            contributors.add(new Contributor(new ObjectId(row), STAMP, List.of(record), row == rows[0] ? null : merge));
        }
        return new Entity(result.type().name(), rows.length, STAMP, contributors, List.of(), List.of(), Period.ALWAYS);
    }

    private Attributes attributes(int row, Collection<Integer> columns, int depth) {
        Map<String, List<Value>> values = new LinkedHashMap<>();
        Map<String, List<Integer>> nested = new LinkedHashMap<>();
        for (int column : columns) {
            List<String> path = Objects.requireNonNull(paths.get(column));
            String text = data.value(row, column);
            if (!text.isEmpty() && path.size() == depth + 1) {
                values.put(path.get(depth), List.of(new Value.Simple(text, Flag.NEUTRAL)));
            } else if (!text.isEmpty()) {
                nested.computeIfAbsent(path.get(depth), name -> new ArrayList<>())
                        .add(column);
            }
        }
        nested.forEach((name, inside) ->
                values.put(name, List.of(new Value.Nested(attributes(row, inside, depth + 1), Flag.NEUTRAL))));
        return new Attributes(values);
    }

    private static Stream<String> survivors(Map<String, List<ProfileValue>> attributes, List<String> path) {
        return attributes.getOrDefault(path.get(0), List.of()).stream()
                .filter(ProfileValue::ov)
                .flatMap(value -> value instanceof ProfileValue.Nested nested
                        ? survivors(nested.attributes(), path.subList(1, path.size()))
                        : Stream.of(((ProfileValue.Simple) value).text()));
    }

    private String commonest(int[] rows, int column) {
        Map<String, Integer> counts = new HashMap<>();
        String best = "";
        for (int row : rows) {
            String value = data.value(row, column);
            if (!value.isEmpty() && counts.merge(value, 1, Integer::sum) >= counts.getOrDefault(best, 0)) {
                best = value;
            }
        }
        return best;
    }
}
