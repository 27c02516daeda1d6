package kindred.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import kindred.model.entity.Entity;
import kindred.model.entity.Relation;
import kindred.model.record.SourceRecord;

/** A row of a version table, aliased {@code v}, with the bodies of its records; decoded away from the connection. */
final class StoredState {
    /** The bodies come as one text, a line each, which costs far less than an array. JSON holds no line break. */
    static final String COLUMNS = """
            v.version, v.state, array_send(v.records),
            CASE WHEN cardinality(v.records) = 1 THEN (SELECT body FROM {t}.record WHERE revision = v.records[1])
            ELSE array_to_string(
                ARRAY(SELECT (SELECT body FROM {t}.record WHERE revision = r) FROM unnest(v.records) r), chr(10), '') END
            """;

    private final long version;
    private final String state;
    private final long[] revisions;
    private final String bodies;

    private StoredState(ResultSet row) throws SQLException {
        version = row.getLong(1);
        state = row.getString(2);
        revisions = Sql.sentLongs(row, 3);
        bodies = Objects.requireNonNullElse(row.getString(4), "");
    }

    static StoredState read(ResultSet row) throws SQLException {
        return new StoredState(row);
    }

    /** False once an erasure has taken one of its records; such a version counts as gone. */
    boolean whole() {
        return revisions.length == 0 || (bodies.startsWith("{") && bodies.endsWith("}") && !bodies.contains("\n\n"));
    }

    Entity entity() {
        return EntityFormat.read(state, version, records());
    }

    Relation relation() {
        return RelationFormat.read(state, version, records());
    }

    private List<SourceRecord> records() {
        SourceRecord[] records = new SourceRecord[revisions.length];
        for (int i = 0, start = 0; i < records.length; i++) {
            int end = i == records.length - 1 ? bodies.length() : bodies.indexOf('\n', start);
            records[i] = RecordFormat.read(revisions[i], bodies.substring(start, end));
            start = end + 1;
        }
        return List.of(records);
    }
}
