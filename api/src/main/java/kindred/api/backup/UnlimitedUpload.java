package kindred.api.backup;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import kindred.api.http.FrontDoor;
import org.jboss.resteasy.reactive.server.vertx.VertxInputStream;

/** Frees a restore from the limits on a body's size. Its body is streamed, and only once the operator is known. */
@Singleton
final class UnlimitedUpload {
    private static final Pattern PATH = Pattern.compile("(?:/+services)*+/+reltio/+tenants/+[^/]+/+restore/*");

    void install(@Observes Router router) {
        // The HTTP decoder has already taken the length that it needs to find the body's end.
        router.post().order(FrontDoor.ORDER - 7).handler(context -> {
            String path = context.request().path();
            if (path != null && PATH.matcher(path).matches()) {
                context.request().headers().remove(HttpHeaders.CONTENT_LENGTH);
            }
            context.next();
        });
        router.routeWithRegex(HttpMethod.POST, PATH.pattern())
                .order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT + 1)
                .handler(context -> {
                    context.remove(VertxInputStream.MAX_REQUEST_SIZE_KEY);
                    context.next();
                });
    }
}
