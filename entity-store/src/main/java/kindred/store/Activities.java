package kindred.store;

import java.util.Collection;
import kindred.model.entity.ObjectId;

/** The activities that clients have posted. */
public final class Activities {
    private final Sql sql;

    Activities(Sql sql) {
        this.sql = sql;
    }

    /** Takes the content of every activity that names one of these entities or relations; returns how many did. */
    public int erase(Collection<ObjectId> objects) {
        return sql.update("""
                WITH mentions AS (
                    DELETE FROM {t}.activity_mention
                    WHERE activity = ANY (ARRAY(SELECT activity FROM {t}.activity_mention WHERE object = ANY (?)))
                    RETURNING activity)
                UPDATE {t}.activity SET content = NULL WHERE id = ANY (ARRAY(SELECT activity FROM mentions))""",
                Sql.numbers(objects));
    }
}
