package kindred.api.replica;

import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import kindred.api.http.FrontDoor;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** Lets in the requests that this replica is there for, and counts those in hand. Probes and metrics always pass. */
@Singleton
final class Requests {
    private static final String COUNTED = Requests.class.getName();

    private final ReplicaRoles roles;
    private volatile boolean leaving;
    private boolean closed;
    private int inHand;

    Requests(ReplicaRoles roles) {
        this.roles = roles;
    }

    void install(@Observes Router router) {
        router.route().order(FrontDoor.ORDER + 1).handler(this::admit);
    }

    /** From now on each answer ends its connection, so that clients which keep theirs move to another replica. */
    void announceLeaving() {
        leaving = true;
    }

    boolean leaving() {
        return leaving;
    }

    /** Refuses new requests, and says whether those in hand were answered in time. */
    synchronized boolean finish(Duration patience) throws InterruptedException {
        closed = true;
        long deadline = System.nanoTime() + patience.toNanos();
        for (long left = patience.toNanos(); inHand > 0 && left > 0; left = deadline - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return inHand == 0;
    }

    private void admit(RoutingContext context) {
        if (context.normalizedPath().startsWith("/q/") || context.get(COUNTED) != null) {
            context.next();
            return;
        }
        context.addHeadersEndHandler(sending -> {
            if (leaving && context.request().version() != HttpVersion.HTTP_2) {
                context.response().putHeader("Connection", "close");
            }
        });
        if (!roles.api()) {
            FrontDoor.refuse(
                    context,
                    new Refusal(
                            ErrorCode.ROLE_NOT_HELD,
                            "This replica serves only /q/: KINDRED_ROLES does not name 'api'"));
        } else if (enter()) {
            context.put(COUNTED, true);
            context.addEndHandler(ended -> leave());
            context.next();
        } else {
            context.response().putHeader("Retry-After", "1");
            FrontDoor.refuse(
                    context,
                    new Refusal(ErrorCode.UNAVAILABLE, "This replica is stopping; nothing was done, try again"));
        }
    }

    private synchronized boolean enter() {
        if (!closed) {
            inHand++;
        }
        return !closed;
    }

    private synchronized void leave() {
        inHand--;
        notifyAll();
    }
}
