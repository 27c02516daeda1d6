package kindred.files.mapping;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kindred.files.Cells;
import kindred.files.Columns;
import kindred.files.DateStyle;
import kindred.files.DateSurvey;
import kindred.files.Faults;
import kindred.files.mapping.Mapping.Entry;
import kindred.learning.ColumnMapping;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** The columns of a file that a configuration is learned from, and their values as they will be stored. */
public final class LearningColumns {
    private final List<String> columns;
    private final List<Integer> kept = new ArrayList<>();
    private final List<DateStyle> styles = new ArrayList<>();
    private final Mapping given;

    /** Leaves out the id, the update date, and the columns whose entries say no more than their name. */
    public LearningColumns(Mapping given, List<String> columns, List<DateSurvey> dates) {
        this.columns = columns;
        this.given = given;
        Set<Integer> left = new HashSet<>();
        Stream.ofNullable(given.id()).forEach(name -> left.add(Columns.require(columns, name, Faults.named("id"))));
        Stream.ofNullable(given.updateDate())
                .forEach(name -> left.add(Columns.require(columns, name, "The mapping's updateDate")));
        Map<Integer, DateStyle> formats = new HashMap<>();
        for (Entry entry : given.columns()) {
            if (entry.column() == null
                    || entry.split() != null
                    || !entry.cleansers().isEmpty()) {
                throw refusal();
            }
            int column = Columns.require(columns, entry.column(), "The mapping");
            Optional.ofNullable(entry.dateFormat())
                    .ifPresentOrElse(format -> formats.put(column, format), () -> left.add(column));
        }
        for (int column = 0; column < columns.size(); column++) {
            DateSurvey survey = dates.get(column);
            if (!left.contains(column) && !RowKeys.REJECTION_COLUMNS.contains(columns.get(column))) {
                if (survey.confusing() && !formats.containsKey(column)) {
                    throw Faults.file(survey.ambiguity());
                }
                kept.add(column);
                styles.add(formats.getOrDefault(column, survey.styleIfDates()));
            }
        }
    }

    public static Refusal refusal() {
        return new Refusal(
                ErrorCode.BAD_MAPPING,
                "Learning makes the entity type and its attributes itself, so a mapping can then only leave columns out or give their dateFormat");
    }

    public List<String> names() {
        return kept.stream().map(columns::get).toList();
    }

    public String[] values(List<String> cells) {
        String[] values = new String[kept.size()];
        Arrays.setAll(values, i -> styles.get(i).rewrite(Cells.clean(cells.get(kept.get(i)))));
        return values;
    }

    /** Sends each column to the attribute that was made of it. */
    public Mapping mapping(BusinessConfiguration configuration, ObjectNode document) {
        EntityType type = configuration.entityTypes().values().iterator().next();
        Map<Integer, String> paths = ColumnMapping.paths(names(), document, type);
        List<Entry> entries = new ArrayList<>();
        for (int column = 0; column < columns.size(); column++) {
            int place = column;
            DateStyle format = given.columns().stream()
                    .filter(entry -> Columns.find(columns, Objects.requireNonNull(entry.column())) == place)
                    .flatMap(entry -> Stream.ofNullable(entry.dateFormat()))
                    .findFirst()
                    .orElse(null);
            entries.add(Entry.of(
                            columns.get(column),
                            Stream.ofNullable(paths.get(kept.indexOf(column))).toList(),
                            null)
                    .with(format));
        }
        return new Mapping(type.name(), given.source(), given.id(), given.updateDate(), entries, false);
    }
}
