package kindred.store;

import java.util.HashSet;
import java.util.Set;
import kindred.model.entity.ObjectId;

/** Hands out ids in rising order, fetching them in bulk. */
public final class Ids {
    private final Sql sql;

    private final Set<Long> unwritten = new HashSet<>();
    private long[] spare = {};
    private int used;
    private int nextFetch = 2;
    private long change;

    Ids(Sql sql) {
        this.sql = sql;
    }

    /** Says how many ids the work may need, so that one statement fetches them. */
    public void expect(int count) {
        nextFetch = Math.max(nextFetch, count);
    }

    public ObjectId newObject() {
        return new ObjectId(next());
    }

    /** The number for a new version of a record; {@link Session#save} writes the records that bear one. */
    public long newRevision() {
        long revision = next();
        unwritten.add(revision);
        return revision;
    }

    /** True the first time that it is asked about a new revision. */
    boolean claimUnwritten(long revision) {
        return unwritten.remove(revision);
    }

    long newChange() {
        change = sql.number("SELECT nextval('{t}.change_number')");
        return change;
    }

    long latestChange() {
        return change == 0 ? newChange() : change;
    }

    private long next() {
        if (used == spare.length) {
            spare = sql.list(
                            "SELECT array_send(array_agg(nextval('{t}.object_id'))) FROM generate_series(1, ?)",
                            row -> Sql.sentLongs(row, 1),
                            nextFetch)
                    .get(0);
            used = 0;
            nextFetch *= 2;
        }
        return spare[used++];
    }
}
