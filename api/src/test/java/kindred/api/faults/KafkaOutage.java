package kindred.api.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;

/**
 * Kafka stops and starts again, and writes go on. Meanwhile the relay that is waiting for it loses its lock.
 *
 * @param lasting whether it stays down until a relay has given up and said so
 */
record KafkaOutage(boolean lasting) implements Fault {
    private static final String WARNING = "Kafka did not take the events";

    @Override
    public Set<HttpDoor.Setback> strike(Trial trial, Load load) throws Exception {
        Cluster cluster = trial.cluster();
        long warnings = warnings(cluster);
        cluster.broker().stop();
        load.awaitProgress();

        if (lasting) {
            load.await("a relay to give up", () -> warnings(cluster) > warnings);
        }
        load.await(
                "a relay to be stuck",
                () -> cluster.postgres().run("""
                SELECT pg_terminate_backend(pid) FROM pg_stat_activity JOIN pg_locks USING (pid)
                WHERE locktype = 'advisory' AND granted
                  AND (classid::bigint << 32 | objid::bigint) = hashtextextended('%s/relay/kafka', 0)
                  AND state = 'idle in transaction' AND state_change < clock_timestamp() - interval '300 ms'""".formatted(trial.schema())).contains("t"));
        load.awaitProgress();
        assertThat(trial.status(trial.tenant()).path("eventsQueueSize").asLong())
                .isPositive();
        cluster.replicas().forEach(Replica::awaitReady);
        cluster.broker().start();
        return Set.of();
    }

    private static long warnings(Cluster cluster) {
        return cluster.replicas().stream()
                .flatMap(replica -> replica.log().lines())
                .filter(line -> line.contains(WARNING))
                .count();
    }
}
