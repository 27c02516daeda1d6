package kindred.store;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import kindred.model.entity.ObjectId;

/** Reads whole tables in key order, a few rows at a time. A visitor may run other statements meanwhile. */
public final class Scans {
    /** Is shown a contributor and the entity that holds it. */
    public interface ContributorVisitor {
        void visit(ObjectId id, ObjectId holder, String type);
    }

    private final Sql sql;

    Scans(Sql sql) {
        this.sql = sql;
    }

    public void contributors(ContributorVisitor visitor) {
        scan(
                "SELECT id, coalesce(merged_into, id), type FROM {t}.entity ORDER BY id",
                row -> visitor.visit(Sql.id(row, 1), Sql.id(row, 2), row.getString(3)));
    }

    /** Each entity's hashes in the token index, sorted. */
    public void tokens(BiConsumer<ObjectId, long[]> visitor) {
        scan(
                "SELECT entity, array_send(hashes) FROM {t}.token_set ORDER BY entity",
                row -> visitor.accept(Sql.id(row, 1), Sql.sentLongs(row, 2)));
    }

    public void potentialMatches(Consumer<Pair> visitor) {
        scan(Pairs.SELECT + "WHERE kind = 'REVIEW' ORDER BY first, second", row -> visitor.accept(Pairs.pair(row)));
    }

    /** Each mark once, seen from its lower id. */
    public void marks(Consumer<Mark> visitor) {
        scan(
                "SELECT first, second, kind, username, time FROM {t}.mark ORDER BY first, second",
                row -> visitor.accept(Marks.mark(row)));
    }

    private void scan(String query, Sql.Visitor visitor) {
        sql.stream(query, row -> {
            visitor.visit(row);
            return true;
        });
    }
}
