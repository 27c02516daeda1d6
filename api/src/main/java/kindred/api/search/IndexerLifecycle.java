package kindred.api.search;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import kindred.api.replica.ReplicaRoles;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.search.BackgroundIndexer;
import kindred.pipeline.work.Lookout;

/** Starts the indexer once the control schema is ready, and stops it before the database goes. */
@Singleton
class IndexerLifecycle {
    private final BackgroundIndexer indexer;

    IndexerLifecycle(Tenants tenants, Transactions transactions) {
        indexer = new BackgroundIndexer(tenants, transactions);
    }

    void start(
            @Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) StartupEvent event,
            Lookout lookout,
            ReplicaRoles roles) {
        if (roles.matcher()) {
            indexer.start(lookout);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        indexer.close();
    }
}
