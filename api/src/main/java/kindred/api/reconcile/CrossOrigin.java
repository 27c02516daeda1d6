package kindred.api.reconcile;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import kindred.api.error.Redacted;
import kindred.api.http.FrontDoor;
import kindred.api.http.Routes;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.jboss.logging.Logger;

/**
 * Lets pages of any origin call the reconciliation service, and no other route. That is safe because browsers never add
 * its credentials by themselves. It runs ahead of the {@link FrontDoor}, so that refusals have the headers too.
 */
@Singleton
final class CrossOrigin {
    private static final Logger LOG = Logger.getLogger(CrossOrigin.class);

    void install(@Observes Router router) {
        router.route().order(FrontDoor.ORDER - 1).handler(CrossOrigin::admit).failureHandler(CrossOrigin::failed);
    }

    private static void admit(RoutingContext context) {
        if (!covers(context)) {
            context.next();
            return;
        }
        context.response()
                .putHeader("Access-Control-Allow-Origin", "*")
                .putHeader("Access-Control-Expose-Headers", "ETag, Retry-After")
                .putHeader("Referrer-Policy", "no-referrer")
                .putHeader("X-Content-Type-Options", "nosniff");
        if (context.request().method().equals(HttpMethod.OPTIONS)) {
            context.response()
                    .putHeader("Access-Control-Allow-Methods", "GET, POST")
                    .putHeader("Access-Control-Allow-Headers", "Authorization, Content-Type, If-None-Match, *")
                    .putHeader("Access-Control-Max-Age", "86400")
                    .setStatusCode(204)
                    .end();
        } else {
            context.next();
        }
    }

    /** Quarkus would log the path, and with it the key, of a request that fails outside a resource. */
    private static void failed(RoutingContext context) {
        Throwable failure = context.failure();
        if (failure == null || !covers(context)) {
            context.next();
            return;
        }
        LOG.error("A reconciliation request failed", Redacted.of(failure));
        if (context.response().headWritten()) {
            context.response().reset();
        } else {
            FrontDoor.refuse(context, new Refusal(ErrorCode.INTERNAL, "Internal error; see the server's log"));
        }
    }

    private static boolean covers(RoutingContext context) {
        String path = context.request().path();
        return path != null && path.startsWith(Routes.RECONCILE);
    }
}
