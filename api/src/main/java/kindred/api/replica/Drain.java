package kindred.api.replica;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import kindred.api.settings.ReplicaConfiguration;
import kindred.pipeline.match.Matcher;
import kindred.pipeline.work.Lookout;
import org.jboss.logging.Logger;

/** Finishes what a replica has in hand before it stops. Workers go last, since requests may be waiting for them. */
@Singleton
final class Drain {
    private static final Logger LOG = Logger.getLogger(Drain.class);

    /** A queue that takes longer than this is a backlog, which other replicas or the next start work off. */
    private static final Duration LONGEST_WAIT_FOR_MATCH = Duration.ofSeconds(5);

    private final ReplicaConfiguration configuration;
    private final Requests requests;
    private final Matcher matcher;
    private final Lookout lookout;

    Drain(ReplicaConfiguration configuration, Requests requests, Matcher matcher, Lookout lookout) {
        this.configuration = configuration;
        this.requests = requests;
        this.matcher = matcher;
        this.lookout = lookout;
    }

    void drain(@Observes ShutdownDelayInitiatedEvent event) throws InterruptedException {
        requests.announceLeaving();
        Thread.sleep(configuration.shutdownDelay().toMillis());

        Duration timeout = configuration.shutdownTimeout();
        long deadline = System.nanoTime() + timeout.toNanos();
        requests.finish(Collections.min(List.of(LONGEST_WAIT_FOR_MATCH, timeout.dividedBy(2))));
        matcher.releaseWaiters();
        if (!requests.finish(Duration.ofNanos(deadline - System.nanoTime()))) {
            LOG.warn("KINDRED_SHUTDOWN_TIMEOUT has passed; requests in hand get no answer");
        }
        if (!lookout.crew().dismiss(Duration.ofNanos(deadline - System.nanoTime()))) {
            LOG.warn("KINDRED_SHUTDOWN_TIMEOUT has passed; batches in hand are rolled back, and stay queued");
        }
    }
}
