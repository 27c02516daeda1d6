package kindred.api.wiring;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import kindred.api.replica.ReplicaRoles;
import kindred.api.settings.ReplicaConfiguration;
import kindred.api.settings.ServerSettings;
import kindred.events.KafkaSettings;
import kindred.events.ingest.KafkaIngest;
import kindred.model.setting.Variables;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.ingest.Admission;
import kindred.pipeline.work.Lookout;
import kindred.tenants.TenantRegistry;
import org.jspecify.annotations.Nullable;

/** Reads records from Kafka on a replica that has the role {@code relay}. */
@Singleton
class IngestLifecycle {
    private final Optional<KafkaIngest> ingest;
    private final Duration grace;
    private volatile @Nullable Instant deadline;

    IngestLifecycle(
            Tenants tenants,
            TenantRegistry registry,
            Transactions transactions,
            Admission admission,
            ServerSettings settings,
            Variables variables,
            ReplicaConfiguration replica,
            MeterRegistry meters) {
        this.grace = replica.shutdownDelay().plus(replica.shutdownTimeout());
        this.ingest = settings.kafka()
                .bootstrapServers()
                .map(servers -> new KafkaIngest(
                        tenants,
                        registry::createdTime,
                        transactions,
                        admission,
                        KafkaSettings.clients(servers, variables),
                        tenant -> new IngestMeters(meters, tenant)));
    }

    void start(
            @Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) StartupEvent event,
            Lookout lookout,
            ReplicaRoles roles) {
        if (roles.relay()) {
            ingest.ifPresent(present -> present.start(lookout));
        }
    }

    /** Ahead of the rest of the shutdown, so that other replicas get the partitions at once. */
    void leave(@Observes @Priority(Interceptor.Priority.APPLICATION) ShutdownDelayInitiatedEvent event) {
        deadline = Instant.now().plus(grace);
        ingest.ifPresent(KafkaIngest::stop);
    }

    void stop(@Observes ShutdownEvent event) {
        Instant end = deadline;
        ingest.ifPresent(present -> present.close(end == null ? grace : Duration.between(Instant.now(), end)));
    }
}
