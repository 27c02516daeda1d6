package kindred.api.faults;

import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** The database ends every session of both drivers, again and again, wherever each happens to be. */
record LostConnections(int times) implements Fault {
    @Override
    public Set<HttpDoor.Setback> strike(Trial trial, Load load) throws Exception {
        Cluster cluster = trial.cluster();
        AtomicInteger cuts = new AtomicInteger();
        try (Hold commits = new Hold(cluster, Hold.Point.COMMIT)) {
            commits.awaitHeld();
            cluster.postgres().run(terminating("application_name LIKE 'replica-%'"));
        }
        load.await("the cuts to be made and felt", () -> {
            cluster.postgres().run(terminating("true"));
            return cuts.incrementAndGet() >= times && !load.setbacks().isEmpty();
        });
        cluster.replicas().forEach(Replica::awaitReady);
        return Fault.unavailable(cluster);
    }

    private static String terminating(String condition) {
        return "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid() AND "
                + condition;
    }
}
