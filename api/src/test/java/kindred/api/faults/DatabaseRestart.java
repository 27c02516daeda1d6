package kindred.api.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;

/** PostgreSQL stops in the middle of a batch, in good order or like a crash, and starts again. */
record DatabaseRestart(boolean crash, boolean duringRebuild) implements Fault {
    @Override
    public Set<HttpDoor.Setback> strike(Trial trial, Load load) throws Exception {
        Cluster cluster = trial.cluster();
        Postgres postgres = cluster.postgres();
        load.await(
                "no connection to be left half open", () -> postgres.halfOpen().isEmpty());
        try (Hold batch = new Hold(cluster, Hold.Point.BATCH)) {
            batch.awaitHeld();
            if (duringRebuild) {
                trial.startRebuild();
            }
            if (crash) {
                postgres.crash();
            } else {
                postgres.stop();
            }
        }
        load.await("both replicas to refuse a write", () -> load.setbacks().containsAll(Fault.unavailable(cluster)));
        for (Replica replica : cluster.replicas()) {
            load.await(replica + " to be unready", () -> replica.status("/q/health/ready", Replica.OPERATOR) == 503);
            assertThat(replica.status("/q/health/live", Replica.OPERATOR)).isEqualTo(200);
        }
        postgres.start();
        assertThat(postgres.log().contains("automatic recovery in progress")).isEqualTo(crash);
        cluster.replicas().forEach(Replica::awaitReady);
        return Fault.unavailable(cluster);
    }
}
