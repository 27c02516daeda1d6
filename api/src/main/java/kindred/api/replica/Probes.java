package kindred.api.replica;

import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import kindred.model.tenant.Placement;
import kindred.pipeline.work.Lookout;
import kindred.store.WatchedDatabase;
import kindred.store.WatchedDatabase.State;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/**
 * The checks behind {@code /q/health}. Each reads what is already known, on the event loop, so that it answers at once
 * however busy or stuck the worker threads and the databases are.
 */
@Singleton
final class Probes {
    @Produces
    @Singleton
    @Readiness
    AsyncHealthCheck replica(ReplicaRoles roles, Requests requests) {
        return check(() -> HealthCheckResponse.named("replica")
                .status(!requests.leaving())
                .withData("state", requests.leaving() ? "stopping" : "serving")
                .withData("roles", roles.toString()));
    }

    /** Only the main database decides: without another, the replica still serves the tenants that are elsewhere. */
    @Produces
    @Singleton
    @Readiness
    AsyncHealthCheck databases(Pools pools) {
        return check(() -> {
            List<State> further = pools.names().stream()
                    .filter(name -> !name.equals(Placement.MAIN))
                    .map(name -> pools.named(name).state())
                    .toList();
            State main = pools.named(Placement.MAIN).state();
            // Counted, not named: a database is often named after its tenant.
            return HealthCheckResponse.named("databases")
                    .status(main == State.UP)
                    .withData("main", main.word())
                    .withData("further", further.size())
                    .withData(
                            "furtherNotUp",
                            further.stream().filter(state -> state != State.UP).count());
        });
    }

    /** A dead worker never comes back, so it asks for a restart too. Waiting for a database is not death. */
    @Produces
    @Singleton
    @Readiness
    @Liveness
    AsyncHealthCheck workers(Lookout lookout, Pools pools, Requests requests) {
        return check(() -> {
            List<String> dead = new ArrayList<>(lookout.deadWorkers());
            if (!pools.names().stream().map(pools::named).allMatch(WatchedDatabase::watched)) {
                dead.add("database-watch");
            }
            HealthCheckResponseBuilder answer = HealthCheckResponse.named("workers");
            return dead.isEmpty() || requests.leaving()
                    ? answer.up()
                    : answer.down().withData("dead", String.join(",", dead));
        });
    }

    private static AsyncHealthCheck check(Supplier<HealthCheckResponseBuilder> answer) {
        return () -> Uni.createFrom().item(() -> answer.get().build());
    }
}
