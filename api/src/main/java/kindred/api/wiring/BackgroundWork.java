package kindred.api.wiring;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.Optional;
import kindred.api.replica.ReplicaRoles;
import kindred.api.settings.ServerSettings;
import kindred.events.KafkaSettings;
import kindred.events.Relay;
import kindred.model.setting.Variables;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.feed.Retention;
import kindred.pipeline.match.Matcher;
import kindred.pipeline.work.Lookout;

/** Starts the matcher and the relay once the control schema is ready, and stops them before the database goes. */
@Singleton
class BackgroundWork {
    private final Matcher matcher;
    private final Optional<Relay> relay;
    private final Optional<Retention> retention;

    BackgroundWork(
            Matcher matcher, Tenants tenants, Transactions transactions, ServerSettings settings, Variables variables) {
        this.matcher = matcher;
        this.relay = settings.kafka()
                .bootstrapServers()
                .map(servers -> new Relay(tenants, transactions, KafkaSettings.clients(servers, variables)));
        this.retention = settings.eventRetention()
                .map(period -> new Retention(tenants, transactions, period, relay.isPresent()));
    }

    void start(
            @Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) StartupEvent event,
            Lookout lookout,
            ReplicaRoles roles) {
        if (roles.matcher()) {
            matcher.start(lookout);
            retention.ifPresent(Retention::start);
        }
        if (roles.relay()) {
            relay.ifPresent(present -> present.start(lookout));
        }
    }

    void stop(@Observes ShutdownEvent event) {
        matcher.close();
        relay.ifPresent(Relay::close);
        retention.ifPresent(Retention::close);
    }
}
