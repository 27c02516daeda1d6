package kindred.files.mapping;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.files.Columns;
import kindred.files.DateSurvey;
import kindred.files.Faults;
import kindred.files.RowFile;
import kindred.files.mapping.Mapping.Entry;
import kindred.learning.Learned;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.Source;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.record.CrosswalkKey;
import org.jspecify.annotations.Nullable;

/**
 * A mapping made complete for one file and one configuration, so that it leaves nothing to detection.
 *
 * @param ambiguousDates why the mapping cannot be used yet, by column
 */
public record ResolvedMapping(
        Mapping mapping, List<String> ignoredColumns, Map<String, String> ambiguousDates, List<String> notes) {
    /** {@code document} is the configuration as JSON, which holds the attributes' labels. */
    public static ResolvedMapping of(
            Mapping given,
            RowFile file,
            List<DateSurvey> dates,
            ObjectNode document,
            BusinessConfiguration configuration) {
        List<String> columns = file.columns();
        EntityType type = type(given, columns, document, configuration);
        List<Entry> entries = new ArrayList<>(given.columns());
        Set<Integer> listed =
                entries.stream().map(entry -> place(entry, columns)).collect(Collectors.toSet());
        Map<Integer, String> named = given.othersByName() ? NamedColumns.paths(columns, document, type) : Map.of();
        for (int column = 0; column < columns.size(); column++) {
            if (!listed.contains(column)) {
                String name = columns.get(column);
                // A learned configuration has compared such a cell whole.
                boolean split = file.lists().contains(name) && !LearnedConfiguration.is(document);
                entries.add(Entry.of(
                        name, Stream.ofNullable(named.get(column)).toList(), split ? RowFile.LIST_SEPARATOR : null));
            }
        }
        String source = given.source() != null
                ? configuration.source(given.source()).name()
                : configuration.findSource(Learned.SOURCE).map(Source::name).orElse(CrosswalkKey.DEFAULT_SOURCE);
        String id = column(columns, given.id(), Faults.named("id"));
        String updateDate = column(columns, given.updateDate(), "The mapping's updateDate");
        RecordMaker.check(entries, columns, type);

        Map<String, String> ambiguous = new LinkedHashMap<>();
        Set<String> notes = new LinkedHashSet<>(file.notes());
        Set<String> ignored = new LinkedHashSet<>(columns);
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            int column = place(entry, columns);
            boolean stamps = column >= 0 && columns.get(column).equals(updateDate);
            if (column < 0 || (entry.attributes().isEmpty() && !stamps)) {
                continue;
            }
            ignored.remove(columns.get(column));
            DateSurvey survey = dates.get(column);
            boolean typed = stamps
                    || entry.attributes().stream()
                            .anyMatch(path -> Target.of(type, path).isDate());
            if (entry.dateFormat() == null && (typed ? survey.ambiguous() : survey.confusing())) {
                ambiguous.put(
                        columns.get(column), survey.ambiguity() + ", or give the column a dateFormat in the mapping");
            } else if (entry.dateFormat() == null && (typed || survey.holdsDates())) {
                entries.set(i, entry.with(typed ? survey.style() : survey.styleIfDates()));
                survey.note().ifPresent(notes::add);
            }
        }
        ignored.remove(id);
        return new ResolvedMapping(
                new Mapping(type.name(), source, id, updateDate, List.copyOf(entries), false),
                List.copyOf(ignored),
                ambiguous,
                List.copyOf(notes));
    }

    public void refuseAmbiguity() {
        if (!ambiguousDates.isEmpty()) {
            throw Faults.file(String.join(". ", ambiguousDates.values()));
        }
    }

    private static int place(Entry entry, List<String> columns) {
        return entry.column() == null ? -1 : Columns.find(columns, entry.column());
    }

    private static @Nullable String column(List<String> columns, @Nullable String name, String asker) {
        return name == null ? null : columns.get(Columns.require(columns, name, asker));
    }

    private static EntityType type(
            Mapping given, List<String> columns, ObjectNode document, BusinessConfiguration configuration) {
        if (given.entityType() != null) {
            return configuration.entityType(given.entityType());
        }
        List<EntityType> types = configuration.entityTypes().values().stream()
                .filter(type -> !type.isAbstract())
                .toList();
        // The mapping's own targets speak for a type as the columns' names do.
        List<String> names = Stream.concat(
                        columns.stream(), given.columns().stream().flatMap(entry -> entry.attributes().stream()))
                .toList();
        List<EntityType> best = types.size() == 1 ? types : NamedColumns.bestTypes(names, document, types);
        if (best.size() != 1) {
            throw new Refusal(
                    ErrorCode.BAD_MAPPING,
                    "The columns do not tell which entity type the rows are; set " + Faults.named("entityType")
                            + " to one of "
                            + (best.isEmpty() ? types : best)
                                    .stream().map(EntityType::name).toList());
        }
        return best.get(0);
    }
}
