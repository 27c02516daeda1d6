package kindred.files.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.files.Cells;
import kindred.files.Columns;
import kindred.files.DateStyle;
import kindred.files.DateSurvey;
import kindred.files.Faults;
import kindred.files.Row;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * Gives each row of one file its crosswalk value: its id or else a digest of its values, so that the same row is the same
 * record in every import. Digests are stored, and must never change.
 */
public final class RowKeys {
    /** The columns that a file of rejected rows puts first. They are not part of the row. */
    public static final List<String> REJECTION_COLUMNS = List.of("import_line", "import_reason");

    private final List<String> names;
    private final List<DateStyle> styles;
    private final List<Integer> order;
    private final int id;
    private final Tally seen = new Tally();

    public RowKeys(List<String> columns, List<DateSurvey> dates, @Nullable String idColumn) {
        this.names = columns.stream().map(Columns::folded).toList();
        this.styles = dates.stream().map(DateSurvey::styleIfDates).toList();
        this.id = idColumn == null ? -1 : Columns.require(columns, idColumn, Faults.named("id"));
        this.order = IntStream.range(0, columns.size())
                .filter(column -> !REJECTION_COLUMNS.contains(columns.get(column)))
                .boxed()
                .sorted(Comparator.comparing(names::get))
                .toList();
    }

    /** Refuses a row whose id is missing, or would overwrite an earlier row. Rows that are alike get a number each. */
    public String of(Row row) {
        if (id < 0) {
            String digest = digest(row);
            int earlier = seen.get(digest);
            seen.put(digest, earlier + 1);
            return earlier == 0 ? digest : digest + "-" + (earlier + 1);
        }
        String key = Cells.clean(row.cells()[id]);
        if (key.isEmpty()) {
            throw Faults.file("The row has no id");
        }
        if (seen.get(key) > 0) {
            throw Faults.file("The row has the same id as line " + seen.get(key));
        }
        seen.put(key, (int) Math.min(Integer.MAX_VALUE, row.line()));
        return key;
    }

    static String ofReferenced(String type, JsonNode value) {
        return digest(type + "\0" + canonical(value));
    }

    private String digest(Row row) {
        StringBuilder content = new StringBuilder();
        for (int column : order) {
            String value = styles.get(column).rewrite(Cells.clean(row.cells()[column]));
            if (!value.isEmpty()) {
                content.append(names.get(column)).append('\0').append(value).append('\0');
            }
        }
        return digest(content.toString());
    }

    private static String canonical(JsonNode node) {
        if (node.isValueNode()) {
            return node.asText() + "\0";
        }
        Stream<String> parts = node.isArray()
                ? node.valueStream().map(RowKeys::canonical)
                : node.propertyStream().map(entry -> entry.getKey() + "\0" + canonical(entry.getValue()));
        return parts.sorted().collect(Collectors.joining());
    }

    private static String digest(String content) {
        return DigestUtils.sha256Hex(content.getBytes(UTF_8)).substring(0, 32);
    }
}
