package kindred.store;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import kindred.model.entity.ObjectId;
import kindred.model.filter.FieldValue;
import org.jspecify.annotations.Nullable;

/** Keeps the search index. Whoever writes it holds its lock, which comes after every merge lock and row lock. */
public final class SearchIndex {
    /** The name of the indexer's place in the outbox. */
    public static final String CURSOR = "search";

    /** One value under which an object is found. */
    public record Term(SearchField field, FieldValue value) {}

    /** {@code due} is when the passing of time alone will change the terms. */
    public record Entry(
            ObjectId id, List<Term> terms, @Nullable Long due) {}

    /**
     * What the index follows.
     *
     * @param configuration null until something has been indexed
     * @param lookups a hash of the tenant's lookups
     * @param walkedTo how far a walk over all objects has come; null if none is under way
     */
    public record State(
            @Nullable Long configuration,
            long lookups,
            @Nullable ObjectId walkedTo) {}

    private final Sql sql;

    SearchIndex(Sql sql) {
        this.sql = sql;
    }

    public void lock() {
        sql.each("SELECT pg_advisory_xact_lock(hashtextextended(?, 0))", row -> {}, sql.schema() + "/search");
    }

    public boolean tryLock() {
        return sql.number("SELECT pg_try_advisory_xact_lock(hashtextextended(?, 0))::int", sql.schema() + "/search")
                == 1;
    }

    /** Any later statement of this transaction that takes longer fails as {@link StoreFailure#timedOut}. */
    public void limitStatements(Duration limit) {
        sql.each(
                "SELECT set_config('statement_timeout', ?, true)",
                row -> {},
                Long.toString(Math.max(1, limit.toMillis())));
    }

    /**
     * Removes every trace of these entities and relations. It takes the lock until the transaction ends, so a batch in
     * flight is waited for, and the next one finds the objects gone.
     */
    public void erase(Collection<ObjectId> objects) {
        lock();
        replace(List.of(), objects);
    }

    /** Stores the entries in place of the objects' present ones, and drops those of {@code gone}. */
    public void replace(List<Entry> entries, Collection<ObjectId> gone) {
        if (!entries.isEmpty() || !gone.isEmpty()) {
            new TermWriter(sql).replace(entries, gone);
        }
    }

    public Terms terms() {
        return new Terms(sql);
    }

    public State state() {
        return sql.list(
                        "SELECT configuration, lookups, walked_to FROM {t}.search_state",
                        row -> new State(row.getObject(1, Long.class), row.getLong(2), Sql.optionalId(row, 3)))
                .get(0);
    }

    public void save(State state) {
        sql.update(
                "UPDATE {t}.search_state SET configuration = nullif(?, -1), lookups = ?, walked_to = nullif(?, -1)",
                Objects.requireNonNullElse(state.configuration, -1L),
                state.lookups,
                state.walkedTo == null ? -1L : state.walkedTo.number());
    }

    /** Objects whose terms have been outdated by the time. */
    public List<ObjectId> due(long now, int max) {
        return sql.list(
                "SELECT id FROM {t}.search_entry WHERE due <= ? ORDER BY due LIMIT ?", row -> Sql.id(row, 1), now, max);
    }

    /** The lowest ids above the given one that an entity, a relation or an entry has. */
    public List<ObjectId> objects(ObjectId after, int max) {
        return sql.list("""
                (SELECT id FROM {t}.entity WHERE id > ? ORDER BY id LIMIT ?)
                UNION (SELECT DISTINCT id FROM {t}.relation_version WHERE id > ? ORDER BY id LIMIT ?)
                UNION (SELECT id FROM {t}.search_entry WHERE id > ? ORDER BY id LIMIT ?)
                ORDER BY id LIMIT ?""", row -> Sql.id(row, 1), after.number(), max, after.number(), max, after.number(), max, max);
    }

    /** The relations that have one of these entities at the given end. */
    public IdSet relations(Relations.Side side, Collection<ObjectId> contributors) {
        IdSet ids = new IdSet();
        sql.stream(
                "SELECT id FROM {t}.relation_version WHERE " + side.column + " = ANY (?) AND until_change IS NULL",
                row -> {
                    ids.add(Sql.id(row, 1));
                    return true;
                },
                Sql.numbers(contributors));
        return ids;
    }
}
