package kindred.store;

import java.util.List;
import kindred.model.filter.ValueRank;
import org.jspecify.annotations.Nullable;

/** Reads the search index a few rows at a time. Each read returns false if its visitor ended it. */
public final class Terms {
    /**
     * The values of a field from one rank to another, both included; null is an open end.
     *
     * @param prefix whether the ranks that begin with {@code high} are included
     */
    public record Range(
            int field, @Nullable ValueRank low, @Nullable ValueRank high, boolean prefix) {
        public static Range all(int field) {
            return new Range(field, null, null, false);
        }
    }

    private final Sql sql;
    private final List<SearchField> fields;

    Terms(Sql sql) {
        this.sql = sql;
        this.fields = List.of(StoredJson.read(
                sql.list("SELECT fields FROM {t}.search_state", row -> row.getString(1))
                        .get(0),
                SearchField[].class));
    }

    /** A field's number is its position. */
    public List<SearchField> fields() {
        return fields;
    }

    public boolean read(List<Range> ranges, ValueVisitor visitor) {
        return ranges.isEmpty()
                || read(
                        """
                        SELECT t.* FROM unnest(?, ?) AS wanted (low, high), LATERAL (
                            SELECT key, text, block, members FROM {t}.search_term WHERE key >= low AND key < high OFFSET 0) t""",
                        visitor,
                        ranges.stream()
                                .map(range -> TermKeys.from(range.field, range.low))
                                .toArray(byte[][]::new),
                        ranges.stream()
                                .map(range -> TermKeys.to(range.field, range.high, range.prefix))
                                .toArray(byte[][]::new));
    }

    /** A whole field, by rank. */
    public boolean inOrder(int field, boolean descending, ValueVisitor visitor) {
        return read(
                "SELECT key, text, block, members FROM {t}.search_term WHERE key >= ? AND key < ? ORDER BY key"
                        + (descending ? " DESC" : ""),
                visitor,
                TermKeys.from(field, null),
                TermKeys.to(field, null, false));
    }

    private boolean read(String query, ValueVisitor visitor, Object low, Object high) {
        return sql.stream(
                query,
                row -> visitor.visit(
                        TermKeys.decode(fields, row.getBytes(1), row.getBytes(2)),
                        IdSet.ofBlock(row.getLong(3), row.getBytes(4))),
                low,
                high);
    }
}
