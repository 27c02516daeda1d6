package kindred.api.error;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import kindred.api.http.FrontDoor;
import kindred.api.log.Exchange;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.jboss.logging.Logger;

/** Logs internal errors under an id, which is all that the caller is told. */
@Singleton
final class Incidents {
    private static final Logger LOG = Logger.getLogger(Incidents.class);

    static Refusal report(Throwable failure, RoutingContext request) {
        String incident = UUID.randomUUID().toString();
        Exchange.of(request).ifPresent(exchange -> exchange.failedWith(incident));
        LOG.error("Incident " + incident, Redacted.of(failure));
        return new Refusal(ErrorCode.INTERNAL, "Internal error; the server's log has incident " + incident);
    }

    void install(@Observes Router router) {
        router.route().order(FrontDoor.ORDER).failureHandler(Incidents::failed);
    }

    /** Of a request that fails outside a resource Quarkus would log the URL, with its values and keys. */
    private static void failed(RoutingContext context) {
        Throwable failure = context.failure();
        if (failure == null) {
            context.next();
            return;
        }
        if (context.response().closed()) {
            return;
        }
        Refusal refusal = context.statusCode() / 100 == 4
                ? new Refusal(ErrorCode.BAD_PARAMETER, "The URL or a header has the wrong form")
                : report(failure, context);
        if (context.response().headWritten()) {
            context.response().reset();
        } else {
            FrontDoor.refuse(context, refusal);
        }
    }
}
