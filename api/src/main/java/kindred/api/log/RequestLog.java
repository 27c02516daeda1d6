package kindred.api.log;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import kindred.api.http.FrontDoor;
import kindred.cli.log.JsonLog;

/** Gives every request an id, and writes a line when it has ended. */
@Singleton
public final class RequestLog {
    /** What nginx logs for a client that left before its answer. */
    private static final int ABANDONED = 499;

    private static final Logger ACCESS = Logger.getLogger("kindred.access");
    private static final Pattern FIXED_PATH =
            Pattern.compile("/q/(?:health(?:/live|/ready|/started)?|metrics|openapi)|/console");

    private final LogSettings.Access logged;
    private final List<Consumer<Exchange.Outcome>> listeners = new CopyOnWriteArrayList<>();

    RequestLog(LogSettings settings) {
        this.logged = settings.accessLog()
                .orElse(JsonLog.installed().isPresent() ? LogSettings.Access.ALL : LogSettings.Access.OFF);
    }

    /** The listener may run on an event loop. */
    public void listen(Consumer<Exchange.Outcome> listener) {
        listeners.add(listener);
    }

    void install(@Observes Router router) {
        router.route().order(FrontDoor.ORDER - 1000).handler(this::receive);
    }

    /** A request that is rerouted comes here again, and has lost its answer's headers. */
    private void receive(RoutingContext context) {
        Exchange exchange = Exchange.of(context).orElseGet(() -> begin(context));
        context.response().putHeader(Exchange.HEADER, exchange.id());
        context.next();
    }

    private Exchange begin(RoutingContext context) {
        Exchange exchange = Exchange.begin(context);
        String path = String.valueOf(context.request().path());
        java.util.regex.Matcher fixed = FIXED_PATH.matcher(path);
        if (fixed.lookingAt()) {
            exchange.routed(fixed.group(), null);
        }
        context.addEndHandler(sent -> {
            int status = sent.succeeded() ? context.response().getStatusCode() : ABANDONED;
            Exchange.Outcome outcome = exchange.end(status);
            listeners.forEach(listener -> listener.accept(outcome));
            boolean routine = path.startsWith("/q/") && status < 400;
            if (logged == LogSettings.Access.ALL || (logged == LogSettings.Access.API && !routine)) {
                ACCESS.log(Level.INFO, "{0}", outcome);
            }
        });
        return exchange;
    }
}
