package kindred.api.replica;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Optional;
import kindred.api.settings.ServerSettings;
import kindred.events.KafkaSettings;
import kindred.events.KafkaWatch;
import kindred.model.setting.Variables;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Shows the state of Kafka on a replica that relays. It ends readiness only where relaying is all that the replica does. */
@Singleton
@Readiness
final class KafkaProbe implements AsyncHealthCheck {
    private final Optional<KafkaWatch> watch;
    private final boolean needed;

    KafkaProbe(ReplicaRoles roles, ServerSettings settings, Variables variables) {
        this.watch = settings.kafka()
                .bootstrapServers()
                .filter(servers -> roles.relay())
                .map(servers -> new KafkaWatch(KafkaSettings.clients(servers, variables)));
        this.needed = watch.isPresent() && !roles.api() && !roles.matcher();
    }

    void start(@Observes StartupEvent event) {
        watch.ifPresent(KafkaWatch::start);
    }

    void stop(@Observes ShutdownEvent event) {
        watch.ifPresent(KafkaWatch::close);
    }

    @Override
    public Uni<HealthCheckResponse> call() {
        Optional<KafkaWatch.State> state = watch.map(KafkaWatch::state);
        return Uni.createFrom()
                .item(HealthCheckResponse.named("kafka")
                        .status(!needed || state.equals(Optional.of(KafkaWatch.State.UP)))
                        .withData(
                                "broker",
                                state.map(known -> known.name().toLowerCase(Locale.ROOT))
                                        .orElse("unused"))
                        .build());
    }
}
