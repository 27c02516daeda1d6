package kindred.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Stamp;
import kindred.store.PostedActivity.Content;

/** The activities that clients have posted. */
public final class Activities {
    private static final int PAGE = 100;
    private static final String SELECT = "SELECT id, username, time, content FROM {t}.activity ";

    /** A word of an id's form, also after an escaped slash or a JSON escape. */
    private static final Pattern ID =
            Pattern.compile("(?:(?<!\\p{Alnum})|(?<=%2[Ff]|\\\\[nrt]))\\p{Alnum}{8}(?!\\p{Alnum})");

    private final Sql sql;
    private final Ids ids;

    Activities(Sql sql, Ids ids) {
        this.sql = sql;
        this.ids = ids;
    }

    public ObjectId add(Stamp stamp, Content content) {
        ObjectId id = ids.newObject();
        String json = new String(StoredJson.write(content), UTF_8);
        sql.update("INSERT INTO {t}.activity VALUES (?, ?, ?, ?)", id.number(), stamp.time(), stamp.user(), json);
        Set<ObjectId> mentioned = ID.matcher(json)
                .results()
                .map(MatchResult::group)
                .flatMap(word -> ObjectId.parse(word).stream())
                .collect(Collectors.toSet());
        if (!mentioned.isEmpty()) {
            sql.update("INSERT INTO {t}.activity_mention SELECT ?, unnest(?)", id.number(), Sql.numbers(mentioned));
        }
        return id;
    }

    public Optional<PostedActivity> find(ObjectId id) {
        return sql.list(SELECT + "WHERE id = ?", Activities::read, id.number()).stream()
                .findFirst();
    }

    /** Those from one time to another, both included, newest first; fetched as they are asked for. */
    public Iterator<PostedActivity> between(long from, long to) {
        return new Paged<>(last -> sql.list(
                SELECT + "WHERE time >= ? AND (time, id) < (?, ?) ORDER BY time DESC, id DESC LIMIT " + PAGE,
                Activities::read,
                from,
                last == null ? to : last.stamp().time(),
                last == null ? Long.MAX_VALUE : last.id().number()));
    }

    /** Takes the content of every activity that names one of these entities or relations; returns how many did. */
    public int erase(Collection<ObjectId> objects) {
        return sql.update("""
                WITH mentions AS (
                    DELETE FROM {t}.activity_mention
                    WHERE activity = ANY (ARRAY(SELECT activity FROM {t}.activity_mention WHERE object = ANY (?)))
                    RETURNING activity)
                UPDATE {t}.activity SET content = NULL WHERE id = ANY (ARRAY(SELECT activity FROM mentions))""", Sql.numbers(objects));
    }

    /** Removes at most {@code rows} activities older than {@code time}, and returns how many went. */
    public int purge(long time, int rows) {
        return sql.update("""
                DELETE FROM {t}.activity
                WHERE id = ANY (ARRAY(SELECT id FROM {t}.activity WHERE time < ? ORDER BY time LIMIT ?))""", time, rows);
    }

    private static PostedActivity read(ResultSet row) throws SQLException {
        String content = row.getString(4);
        return new PostedActivity(
                Sql.id(row, 1),
                new Stamp(row.getString(2), row.getLong(3)),
                content == null ? null : StoredJson.read(content, Content.class));
    }
}
