package kindred.events.ingest;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.tenant.KafkaIngestSettings;
import kindred.pipeline.Tenant;
import kindred.pipeline.work.Failures;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The thread that reads for one life of one tenant, until that ends or switches it off. It alone decides between
 * retrying and stopping: every other failure is tried again after a pause that grows.
 */
final class TenantReader {
    private static final Logger LOG = LoggerFactory.getLogger(TenantReader.class);
    private static final long SHORTEST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 5000;
    private static final int FAILURES_PER_WARNING = 60;

    private final Surroundings surroundings;
    private final String tenantId;
    private final String schema;
    private final IngestObserver observer;
    private final StallNotice notice;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Thread thread;
    private @Nullable Membership membership;
    private int failures;
    private boolean fetchFailed;
    private String reported = "";
    private long notBefore = System.nanoTime();

    TenantReader(Surroundings surroundings, Tenant tenant, IngestObserver observer, Runnable whenEnded) {
        this.surroundings = surroundings;
        this.tenantId = tenant.id();
        this.schema = tenant.schema();
        this.observer = observer;
        this.notice = new StallNotice(surroundings.transactions(), tenant);
        this.thread = new Thread(
                () -> {
                    try {
                        run();
                    } finally {
                        leave();
                        observer.ended();
                        whenEnded.run();
                    }
                },
                "ingest-" + tenantId);
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    void stop() {
        stopped.countDown();
    }

    void await(long deadline) {
        try {
            TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        while (stopped.getCount() > 0 && !thread.isInterrupted()) {
            if (System.nanoTime() - notBefore >= 0) {
                work();
            }
            poll();
        }
    }

    private void work() {
        try {
            if (!isOurs(surroundings.tenants().get(tenantId))) {
                stop();
                return;
            }
            if (membership == null) {
                membership = new Membership(surroundings, tenantId, observer);
            }
            Membership.Progress progress = membership.work(this::freshTenant, failures > 0);
            if (progress == Membership.Progress.TOPIC_REPLACED) {
                leave();
            } else if (progress != Membership.Progress.UNPLACED && (!fetchFailed || membership.fetches())) {
                recovered();
                observer.paused(progress == Membership.Progress.HELD_BACK);
            }
            if (progress == Membership.Progress.HELD_BACK) {
                pause(SHORTEST_PAUSE_MILLIS);
            }
        } catch (RuntimeException | Error failure) {
            failed(failure);
        }
    }

    /** Goes on during a pause, which keeps the partitions with this replica. */
    private void poll() {
        long pause = Math.max(0, notBefore - System.nanoTime());
        try {
            if (membership == null) {
                if (stopped.await(pause, TimeUnit.NANOSECONDS)) {
                    return;
                }
            } else {
                membership.poll(Duration.ofNanos(pause));
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error failure) {
            leave();
            fetchFailed = true;
            failed(KafkaFailures.of("read " + KafkaIngestSettings.topic(tenantId), failure));
        }
    }

    private Tenant freshTenant() {
        Tenant tenant = surroundings.tenants().fresh(tenantId);
        if (!isOurs(tenant)) {
            stop();
            throw new Refusal(ErrorCode.UNAVAILABLE, "The tenant no longer takes these messages");
        }
        return tenant;
    }

    private boolean isOurs(Tenant tenant) {
        return tenant.schema().equals(schema) && tenant.settings().kafkaIngest().enabled();
    }

    private void failed(Throwable failure) {
        if (failure instanceof Refusal refusal && refusal.code() == ErrorCode.UNKNOWN_TENANT) {
            stop();
        }
        if (stopped.getCount() == 0) {
            return;
        }
        String reason = Failures.describe(failure);
        observer.failed(reason);
        observer.paused(true);
        // A lone failure is usual while a new topic finds its leader.
        if (++failures > 1) {
            if (!reason.equals(reported) || failures % FAILURES_PER_WARNING == 0) {
                LOG.warn("The records of {} wait in Kafka, and will be tried again: {}", tenantId, reason);
                reported = reason;
            }
            notice.show(failure);
        }
        pause(Math.min(LONGEST_PAUSE_MILLIS, SHORTEST_PAUSE_MILLIS << Math.min(failures - 1, 10)));
    }

    private void recovered() {
        if (!reported.isEmpty()) {
            LOG.info("The records of {} are being read again", tenantId);
        }
        notice.clear();
        failures = 0;
        fetchFailed = false;
        reported = "";
    }

    private void pause(long millis) {
        notBefore = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    }

    private void leave() {
        Membership leaving = membership;
        membership = null;
        if (leaving != null) {
            leaving.close();
        }
    }
}
