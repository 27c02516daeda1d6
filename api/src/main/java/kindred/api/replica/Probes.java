package kindred.api.replica;

import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.function.Supplier;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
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

    private static AsyncHealthCheck check(Supplier<HealthCheckResponseBuilder> answer) {
        return () -> Uni.createFrom().item(() -> answer.get().build());
    }
}
