package kindred.api.reconcile;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import kindred.api.http.FrontDoor;
import kindred.api.http.Routes;

/**
 * Lets pages of any origin call the reconciliation service, and no other route. That is safe because browsers never add
 * its credentials by themselves. It runs ahead of the {@link FrontDoor}, so that refusals have the headers too.
 */
@Singleton
final class CrossOrigin {

    void install(@Observes Router router) {
        router.route().order(FrontDoor.ORDER - 1).handler(CrossOrigin::admit);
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

    private static boolean covers(RoutingContext context) {
        String path = context.request().path();
        return path != null && path.startsWith(Routes.RECONCILE);
    }
}
