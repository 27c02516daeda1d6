package kindred.files.mapping;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kindred.learning.ColumnMapping;
import kindred.model.config.EntityType;

/** Finds the attributes, and the entity type, that columns are named after. */
public final class NamedColumns {
    private static final Pattern NUMBERED = Pattern.compile("(\\D+?)[ ._]?(\\d\\d?)([ ._]\\D+)?");

    private NamedColumns() {}

    /** Those of the types that have attributes for the most columns; none if no type has any. */
    public static List<EntityType> bestTypes(List<String> columns, ObjectNode document, Collection<EntityType> types) {
        TreeMap<Integer, List<EntityType>> byCount = types.stream()
                .filter(type -> !type.isAbstract())
                .collect(Collectors.groupingBy(
                        type -> paths(columns, document, type).size(), TreeMap::new, Collectors.toList()));
        return byCount.isEmpty() || byCount.lastKey() == 0
                ? List.of()
                : byCount.lastEntry().getValue();
    }

    /** By column number. Beyond what deduplication finds, {@code email2} and {@code Phone 2 Number} are further values. */
    static Map<Integer, String> paths(List<String> columns, ObjectNode document, EntityType type) {
        Map<Integer, String> paths = new HashMap<>(ColumnMapping.paths(columns, document, type));
        for (int column = 0; column < columns.size(); column++) {
            Matcher name = NUMBERED.matcher(columns.get(column));
            if (!paths.containsKey(column) && name.matches()) {
                String path = ColumnMapping.paths(
                                List.of(name.group(1) + Objects.toString(name.group(3), "")), document, type)
                        .get(0);
                if (path != null) {
                    paths.put(column, path.replaceFirst("\\.|$", "." + name.group(2) + "$0"));
                }
            }
        }
        return paths;
    }
}
