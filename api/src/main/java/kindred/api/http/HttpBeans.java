package kindred.api.http;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

@Singleton
final class HttpBeans {
    @Produces
    @RequestScoped
    Query query(RoutingContext context) {
        return Query.parse(context.request().query());
    }
}
