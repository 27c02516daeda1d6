package kindred.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Stamp;

/** Stewards' marks. Set only under the type's merge lock, so that no batch in flight can merge a marked pair. */
public final class Marks {
    private final Sql sql;

    Marks(Sql sql) {
        this.sql = sql;
    }

    /** The marks on these contributors, each seen from the one asked for, oldest first. */
    public List<Mark> of(Collection<ObjectId> contributors) {
        if (contributors.isEmpty()) {
            return List.of();
        }
        long[] ids = Sql.numbers(contributors);
        return sql.list("""
                SELECT first, second, kind, username, time FROM {t}.mark WHERE first = ANY (?)
                UNION ALL SELECT second, first, kind, username, time FROM {t}.mark WHERE second = ANY (?)
                ORDER BY 5, 1, 2""", Marks::mark, ids, ids);
    }

    /** The marks on all contributors of these entities. */
    public List<Mark> on(List<Entity> entities) {
        List<ObjectId> contributors = new ArrayList<>(entities.size());
        entities.forEach(entity -> contributors.addAll(entity.contributorIds()));
        return of(contributors);
    }

    public void add(Collection<Mark> marks) {
        CopyRows rows = new CopyRows(5);
        for (Mark mark : marks) {
            rows.row()
                    .bigint(Math.min(mark.own().number(), mark.other().number()))
                    .bigint(Math.max(mark.own().number(), mark.other().number()))
                    .bigint(mark.stamp().time())
                    .text(mark.kind().name())
                    .text(mark.stamp().user());
        }
        sql.copy("mark", rows);
    }

    public void remove(Collection<Mark> marks) {
        if (!marks.isEmpty()) {
            sql.update(
                    """
                    DELETE FROM {t}.mark m USING unnest(?, ?) AS d (own, other)
                    WHERE m.first = least(d.own, d.other) AND m.second = greatest(d.own, d.other)""",
                    marks.stream().mapToLong(mark -> mark.own().number()).toArray(),
                    marks.stream().mapToLong(mark -> mark.other().number()).toArray());
        }
    }

    static Mark mark(ResultSet row) throws SQLException {
        return new Mark(
                Sql.id(row, 1),
                Sql.id(row, 2),
                Mark.Kind.valueOf(row.getString(3)),
                new Stamp(row.getString(4), row.getLong(5)));
    }
}
