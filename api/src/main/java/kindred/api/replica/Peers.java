package kindred.api.replica;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import kindred.pipeline.Transactions;
import kindred.pipeline.task.Tasks;
import kindred.pipeline.work.WakeUps;
import kindred.store.Broadcast;
import kindred.tenants.database.ControlDatabase;
import kindred.tenants.database.RecentReads;

/** Connects this replica with the others: work wakes their workers, and a change of a tenant outdates their caches. */
@Singleton
final class Peers {
    private final ControlDatabase control;
    private final WakeUps wakeUps;
    private final Broadcast broadcast;

    Peers(Pools pools, ControlDatabase control, Transactions transactions, Tasks tasks) {
        this.control = control;
        this.wakeUps = new WakeUps(transactions, tasks);
        this.broadcast = new Broadcast(pools.mainLogin(), wakeUps::hear, control::outdateReads);
    }

    void start(@Observes StartupEvent event, ReplicaRoles roles) {
        broadcast.start();
        control.afterWrite(() -> broadcast.outdateOthers(RecentReads.LIFETIME));
        wakeUps.sendThrough(broadcast::send, roles.matcher(), roles.relay());
    }

    @PreDestroy
    void stop() {
        broadcast.close();
    }
}
