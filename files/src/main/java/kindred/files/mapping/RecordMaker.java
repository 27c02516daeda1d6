package kindred.files.mapping;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.files.Cells;
import kindred.files.Columns;
import kindred.files.DateStyle;
import kindred.files.Faults;
import kindred.files.mapping.Mapping.Entry;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.ReferenceAttribute;
import kindred.model.config.Uris;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.json.Json;

/** Makes of each row an entity as a client would post it. */
public final class RecordMaker {
    private final Mapping mapping;
    private final EntityType type;
    private final String source;
    private final BusinessConfiguration configuration;
    private final int[] places;
    private final int updateEntry;
    private final Slot root = new Slot();

    /** The mapping is that of a {@link ResolvedMapping}. */
    public RecordMaker(Mapping mapping, List<String> columns, BusinessConfiguration configuration) {
        this.mapping = mapping;
        this.configuration = configuration;
        this.type = configuration.entityType(Objects.requireNonNull(mapping.entityType()));
        this.source =
                configuration.source(Objects.requireNonNull(mapping.source())).name();
        List<Entry> entries = mapping.columns();
        check(entries, columns, type);
        places = entries.stream()
                .mapToInt(entry -> entry.column() == null ? -1 : Columns.find(columns, entry.column()))
                .toArray();
        int stamping = mapping.updateDate() == null ? -1 : Columns.find(columns, mapping.updateDate());
        updateEntry = IntStream.range(0, places.length)
                .filter(i -> stamping >= 0 && places[i] == stamping)
                .findFirst()
                .orElse(-1);
        for (int i = 0; i < entries.size(); i++) {
            List<String> paths = entries.get(i).attributes();
            for (int piece = 0; piece < paths.size(); piece++) {
                boolean several = paths.size() == 1 && entries.get(i).split() != null;
                root.add(
                        Target.of(type, paths.get(piece)).steps(),
                        new Slot.Feed(i, several ? Slot.Feed.EACH : piece, places[i] < 0));
            }
        }
    }

    static void check(List<Entry> entries, List<String> columns, EntityType type) {
        Problems problems = new Problems();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            String path = "$.columns[" + i + "]";
            if (entry.column() != null && Columns.find(columns, entry.column()) < 0) {
                problems.error(
                        ErrorCode.BAD_MAPPING, path + ".column", Spelling.unknown("column", entry.column(), columns));
            }
            for (String attribute : entry.attributes()) {
                try {
                    Target.of(type, attribute);
                } catch (Refusal unknown) {
                    problems.error(ErrorCode.BAD_MAPPING, path + ".attribute", unknown.detail());
                }
            }
        }
        problems.refuseOnError("The mapping");
        if (entries.stream()
                .allMatch(entry -> entry.column() == null || entry.attributes().isEmpty())) {
            throw new Refusal(
                    ErrorCode.BAD_MAPPING,
                    "No column is named like an attribute of " + type.name() + "; say where they go with "
                            + Faults.named("mapping"));
        }
    }

    /** Refuses a row that has nothing to store. */
    public ObjectNode entity(String key, List<String> cells) {
        List<List<List<String>>> pieces = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            Entry entry = mapping.columns().get(i);
            boolean used = i == updateEntry || !entry.attributes().isEmpty();
            pieces.add(
                    used
                            ? pieces(entry, entry.value() != null ? entry.value() : Cells.clean(cells.get(places[i])))
                            : List.of());
        }
        ObjectNode entity = Json.object().put("type", type.uri());
        if (!root.write(entity.putObject("attributes"), pieces)) {
            throw new Refusal(ErrorCode.BAD_ATTRIBUTE, "The row has no value in any column that goes to an attribute");
        }
        type.references()
                .forEach(reference -> entity.path("attributes")
                        .path(reference.name())
                        .forEach(value -> identify((ObjectNode) value, reference)));
        ObjectNode crosswalk = crosswalk(entity, key);
        if (updateEntry >= 0) {
            pieces.get(updateEntry).stream()
                    .flatMap(List::stream)
                    .findFirst()
                    .ifPresent(date -> crosswalk.put("updateDate", date));
        }
        return entity;
    }

    /** Without a key, every import would make the referenced entity anew. */
    private void identify(ObjectNode value, ReferenceAttribute reference) {
        if (!configuration.entityType(reference.targetType()).surrogates().containsKey(source)) {
            crosswalk(value.putObject("refEntity"), RowKeys.ofReferenced(reference.targetType(), value.path("value")));
        }
    }

    private ObjectNode crosswalk(ObjectNode owner, String key) {
        return owner.putArray("crosswalks")
                .addObject()
                .put("type", Uris.SOURCES + source)
                .put("value", key);
    }

    /** The values that each piece of the cell gives. */
    private static List<List<String>> pieces(Entry entry, String cell) {
        int limit = entry.attributes().size() > 1 ? entry.attributes().size() : 0;
        List<List<String>> pieces = new ArrayList<>();
        for (String piece :
                entry.split() == null ? new String[] {cell} : cell.split(Pattern.quote(entry.split()), limit)) {
            List<String> values = present(Stream.of(piece));
            for (Cleanser cleanser : entry.cleansers()) {
                values = present(values.stream().flatMap(value -> cleanser.step().apply(value).stream()));
            }
            DateStyle style = entry.dateFormat();
            pieces.add(
                    style == null ? values : values.stream().map(style::rewrite).toList());
        }
        return pieces;
    }

    private static List<String> present(Stream<String> values) {
        return values.map(String::strip).filter(value -> !value.isEmpty()).toList();
    }
}
