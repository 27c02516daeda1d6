package kindred.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kindred.model.entity.Hold;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import org.jspecify.annotations.Nullable;

/** The stored pairs. Written only under the type's merge lock. */
public final class Pairs {
    /** Narrows the review queue. */
    public record Filter(
            @Nullable String type,
            @Nullable String rule,
            @Nullable String source,
            double minScore,
            double maxScore) {
        public static Filter ofType(String type) {
            return new Filter(type, null, null, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    /** A place in the review queue, which runs from the highest score down. */
    public record Position(double score, ObjectId first, ObjectId second) {
        public static final Position START = new Position(Double.POSITIVE_INFINITY, new ObjectId(0), new ObjectId(0));
    }

    private record Evidence(
            List<StoredRule> rules,
            @Nullable List<String> negativeRules,
            @Nullable Hold hold) {}

    static final String SELECT = "SELECT first, second, kind, type, created, score, evidence, sources FROM {t}.pair ";
    private static final String KINDS =
            "(? = '' OR type = ?) AND (? = '' OR ? = ANY (rules)) AND (? = '' OR ? = ANY (sources))";

    private static final String WANTED = "WHERE kind = 'REVIEW' AND " + KINDS + " AND -score BETWEEN ? AND ? ";

    /** False while one of the pair's sides has changed and waits to be matched again. */
    private static final String SETTLED = """
            (SELECT count(*) FROM {t}.entity e JOIN {t}.token_set s ON s.entity = e.id AND s.version = e.version
             WHERE e.id IN (first, second)) = 2""";

    private static final String FILTERED =
            WANTED + "AND (NOT EXISTS (SELECT FROM {t}.match_queue) OR " + SETTLED + ") ";

    private final Sql sql;

    Pairs(Sql sql) {
        this.sql = sql;
    }

    /** The pairs that have one of these entities on either side. */
    public List<Pair> of(Collection<ObjectId> entities) {
        if (entities.isEmpty()) {
            return List.of();
        }
        long[] ids = Sql.numbers(entities);
        return sql.list(
                SELECT + "WHERE first = ANY (?) UNION " + SELECT + "WHERE second = ANY (?) ORDER BY 1, 2, 3",
                Pairs::pair,
                ids,
                ids);
    }

    public void replace(Collection<Pair.Key> dropped, Collection<Pair> added) {
        if (!dropped.isEmpty()) {
            sql.update(
                    """
                    DELETE FROM {t}.pair p USING unnest(?, ?, ?) AS d (first, second, kind)
                    WHERE p.first = d.first AND p.second = d.second AND p.kind = d.kind""",
                    dropped.stream().mapToLong(key -> key.first().number()).toArray(),
                    dropped.stream().mapToLong(key -> key.second().number()).toArray(),
                    dropped.stream().map(key -> key.kind().name()).toArray(String[]::new));
        }
        CopyRows rows = new CopyRows(9);
        for (Pair pair : added) {
            rows.row()
                    .id(pair.key().first())
                    .id(pair.key().second())
                    .bigint(pair.created())
                    .real(pair.score())
                    .text(pair.key().kind().name())
                    .text(pair.type())
                    .texts(pair.rules().stream().map(RuleScore::uri).toList())
                    .utf8(StoredJson.write(
                            new Evidence(StoredRule.of(pair.rules()), pair.negativeRules(), pair.hold())))
                    .texts(pair.sources());
        }
        sql.copy("pair", rows);
    }

    public List<Pair> review(Filter filter, Position after, int max) {
        return sql.list(
                SELECT + FILTERED + "AND (-score, first, second) > (?, ?, ?) ORDER BY -score, first, second LIMIT ?",
                Pairs::pair,
                parameters(filter, -after.score, after.first.number(), after.second.number(), max));
    }

    /** Entities above the given id that are the lower side of a pair under a grouping rule. */
    public List<ObjectId> grouped(String rule, ObjectId after, int max) {
        return sql.list(
                "SELECT DISTINCT first FROM {t}.pair WHERE kind = 'GROUPING' AND ? = ANY (rules) AND first > ? ORDER BY first LIMIT ?",
                row -> Sql.id(row, 1),
                rule,
                after.number(),
                max);
    }

    /** Reads the kept counts and the match queue, or the pairs if they are fewer or the filter bounds the score. */
    public long count(Filter filter) {
        Object[] parameters = parameters(filter);
        if (filter.minScore == Double.NEGATIVE_INFINITY && filter.maxScore == Double.POSITIVE_INFINITY) {
            long stored = stored(filter);
            long queued = new MatchQueue(sql).backlog().size();
            if (queued < stored) {
                return queued == 0 ? stored : stored - unsettled(parameters);
            }
        }
        return sql.number("SELECT count(*) FROM {t}.pair " + FILTERED, parameters);
    }

    /** With those whose sides wait to be matched again, and whatever the score. */
    long stored(Filter filter) {
        return sql.number(
                "SELECT coalesce(sum(count), 0) FROM {t}.pair_count WHERE " + KINDS,
                kinds(filter).toArray());
    }

    private long unsettled(Object[] parameters) {
        return sql.number("""
                WITH waiting AS (
                    SELECT ARRAY(SELECT DISTINCT unnest(ARRAY[id, merged_into])
                                 FROM (SELECT unnest(entities) AS id FROM {t}.match_queue) q LEFT JOIN {t}.entity USING (id)) AS ids)
                SELECT count(*) FROM (
                    SELECT p.* FROM waiting, {t}.pair p WHERE first = ANY (ids)
                    UNION SELECT p.* FROM waiting, {t}.pair p WHERE second = ANY (ids)) touched
                """ + WANTED + "AND NOT " + SETTLED, parameters);
    }

    private static Object[] parameters(Filter filter, Object... more) {
        return Stream.of(kinds(filter), Stream.<Object>of(-filter.maxScore, -filter.minScore), Arrays.stream(more))
                .flatMap(part -> part)
                .toArray();
    }

    private static Stream<Object> kinds(Filter filter) {
        String type = Objects.requireNonNullElse(filter.type, "");
        String source = Objects.requireNonNullElse(filter.source, "");
        String rule = Objects.requireNonNullElse(filter.rule, "");
        return Stream.of(type, type, rule, rule, source, source);
    }

    static Pair pair(ResultSet row) throws SQLException {
        Evidence evidence = StoredJson.read(row.getString(7), Evidence.class);
        return new Pair(
                new Pair.Key(Sql.id(row, 1), Sql.id(row, 2), Pair.Kind.valueOf(row.getString(3))),
                row.getString(4),
                row.getLong(5),
                row.getDouble(6),
                StoredRule.scores(evidence.rules),
                StoredJson.orEmpty(evidence.negativeRules),
                evidence.hold,
                List.of(Sql.texts(row, 8)));
    }
}
