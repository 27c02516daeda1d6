package kindred.api.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;

/** SIGTERM for one replica after the other, each with writes in flight. They come back with the given roles. */
record RollingRestart(List<String> roles) implements Fault {
    @Override
    public Set<HttpDoor.Setback> strike(Trial trial, Load load) throws Exception {
        Cluster cluster = trial.cluster();
        cluster.assign(roles);
        for (Replica replica : cluster.replicas()) {
            try (Hold commits = new Hold(cluster, Hold.Point.COMMIT)) {
                commits.awaitRequests(load, replica);
                cluster.withdraw(replica);
                replica.terminate();
                load.await(
                        replica + " to be unready", () -> replica.status("/q/health/ready", Replica.OPERATOR) != 200);
                load.await(
                        replica + " to take no more requests",
                        () -> replica.status("/reltio/me", Replica.OPERATOR) != 200);
                assertThat(load.inFlight(replica))
                        .as("requests that %s still owes an answer", replica)
                        .isPositive();
            }
            assertThat(replica.awaitExit()).isEqualTo(143);
            assertThat(replica.log()).endsWith("Kindred has stopped");
            cluster.replaceTheDead();
        }
        return Set.of();
    }
}
