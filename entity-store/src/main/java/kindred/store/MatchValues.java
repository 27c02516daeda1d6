package kindred.store;

import java.util.Arrays;
import java.util.List;
import kindred.model.entity.ObjectId;
import kindred.model.filter.FieldValue;
import kindred.model.filter.MatchFacts;

/** The match properties of all entities that have a potential match or a mark, straight from those tables. */
public final class MatchValues {
    private static final String SIDES = """
            (SELECT unnest(ARRAY[first, second]) AS id, score, rules FROM {t}.pair WHERE kind = 'REVIEW') side""";
    private static final String REJECTED = """
            (SELECT unnest(ARRAY[one, other]) AS id, unnest(ARRAY[other, one]) AS other FROM (
                SELECT (SELECT coalesce(merged_into, id) FROM {t}.entity WHERE id = first) AS one,
                       (SELECT coalesce(merged_into, id) FROM {t}.entity WHERE id = second) AS other
                FROM {t}.mark WHERE kind = 'NOT_A_MATCH' OFFSET 0) held WHERE one <> other) side""";

    private final Sql sql;

    MatchValues(Sql sql) {
        this.sql = sql;
    }

    /** Whether there are more potential matches than that. */
    public boolean exceed(int pairs) {
        return sql.number("SELECT count(*) FROM (SELECT FROM {t}.pair WHERE kind = 'REVIEW' LIMIT ?) few", pairs + 1L)
                > pairs;
    }

    /** Counts of zero are left out. Returns false if the visitor ended it. */
    public boolean read(String property, ValueVisitor visitor) {
        return switch (property) {
            case MatchFacts.MATCHES ->
                grouped("count(*) FROM " + SIDES + " GROUP BY id", row -> FieldValue.number(row.getLong(1)), visitor);
            case MatchFacts.NOT_MATCHES ->
                grouped(
                        "count(DISTINCT other) FROM " + REJECTED + " GROUP BY id",
                        row -> FieldValue.number(row.getLong(1)),
                        visitor);
            case MatchFacts.SCORE ->
                grouped(
                        "max(score) FROM " + SIDES + " GROUP BY id",
                        row -> FieldValue.number(row.getDouble(1)),
                        visitor);
            case MatchFacts.RULES ->
                grouped("unnest(rules) FROM " + SIDES, row -> FieldValue.text(row.getString(1)), visitor);
            default ->
                sql.stream(Pairs.SELECT + "WHERE kind = 'REVIEW' AND strpos(evidence, '\"relevance\"') > 0", row -> {
                    Pair pair = Pairs.pair(row);
                    IdSet sides =
                            IdSet.of(List.of(pair.key().first(), pair.key().second()));
                    return pair.rules().stream()
                            .filter(rule -> rule.relevance() != null)
                            .flatMap(rule -> MatchFacts.of(rule).values(property).stream())
                            .allMatch(value -> visitor.visit(value, sides));
                });
        };
    }

    private boolean grouped(String values, Sql.Row<FieldValue> reader, ValueVisitor visitor) {
        return sql.stream(
                "SELECT value, array_agg(DISTINCT id) FROM (SELECT id, " + values
                        + ") AS held (id, value) GROUP BY value, id >> " + IdSet.BLOCK_BITS,
                row -> visitor.visit(
                        reader.read(row),
                        IdSet.of(Arrays.stream(Sql.longs(row, 2))
                                .mapToObj(ObjectId::new)
                                .toList())));
    }
}
