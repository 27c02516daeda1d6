package kindred.api.faults;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/**
 * Stops a tenant's transactions at a chosen point until it is closed, so that a fault strikes just there. Triggers on
 * the tenant's tables make them pass a shared lock, which this takes alone.
 */
final class Hold implements AutoCloseable {
    enum Point {
        /** In a batch of the matcher's that has stored merges, but not yet their tokens and events. */
        BATCH,
        /** Inside a client's COMMIT, which therefore takes effect whatever becomes of its replica. */
        COMMIT
    }

    private static final String TRIGGERS = """
            CREATE FUNCTION {t}.pass_batch() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                PERFORM pg_advisory_xact_lock_shared(1, hashtext('BATCH')) FROM pg_locks
                WHERE pid = pg_backend_pid() AND relation = '{t}.entity_version'::regclass AND mode = 'RowExclusiveLock';
                RETURN NEW;
            END $$;
            CREATE FUNCTION {t}.pass_commit() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                PERFORM pg_advisory_xact_lock_shared(1, hashtext('COMMIT'));
                RETURN NEW;
            END $$;
            CREATE TRIGGER pass_batch BEFORE INSERT ON {t}.token_set
                FOR EACH STATEMENT EXECUTE FUNCTION {t}.pass_batch();
            CREATE CONSTRAINT TRIGGER pass_commit AFTER INSERT ON {t}.outbox DEFERRABLE INITIALLY DEFERRED
                FOR EACH ROW WHEN (NEW.username = '{client}') EXECUTE FUNCTION {t}.pass_commit()""";

    private final Cluster cluster;
    private final Connection connection;

    Hold(Cluster cluster, Point point) throws SQLException {
        this.cluster = cluster;
        connection = cluster.postgres().connect();
        Postgres.run(connection, "SET lock_timeout = " + Patience.LIMIT.toMillis());
        Postgres.run(connection, "SELECT pg_advisory_lock(1, hashtext('" + point + "'))");
    }

    static void install(Postgres postgres, String schema, String client) throws SQLException {
        postgres.run(TRIGGERS.replace("{t}", schema).replace("{client}", client));
    }

    /** A replica with a transaction that has written, has not committed, and stands at the point. */
    Replica awaitHeld() {
        return Patience.await("a transaction to be held")
                .until(this::held, held -> !held.isEmpty())
                .get(0);
    }

    List<Replica> held() throws SQLException {
        return ofHeld("application_name").stream().map(cluster::named).toList();
    }

    List<String> transactions() throws SQLException {
        return ofHeld("backend_xid");
    }

    private List<String> ofHeld(String column) throws SQLException {
        return Postgres.run(connection, """
                SELECT %s FROM pg_stat_activity
                WHERE backend_xid IS NOT NULL AND wait_event = 'advisory' AND pg_backend_pid() = ANY (pg_blocking_pids(pid))""".formatted(column));
    }

    /** Waits until the replica has requests in flight, and all of them wait for a lock: this one, or one behind it. */
    void awaitRequests(Load load, Replica replica) {
        load.await("the requests to " + replica + " to be held", () -> {
            long requests = load.inFlight(replica);
            return requests > 0 && waitingWriters(replica) >= requests;
        });
    }

    /** Background work is told from writers by its advisory locks. */
    private int waitingWriters(Replica replica) throws SQLException {
        return Postgres.run(connection, """
                SELECT pid FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND application_name = '%s'
                  AND pid NOT IN (SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND mode = 'ExclusiveLock')""".formatted(replica.name())).size();
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
