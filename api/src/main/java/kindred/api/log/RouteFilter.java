package kindred.api.log;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import kindred.api.access.Caller;
import kindred.api.access.Role;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Tells the {@link Exchange} its route, and then who has been let in. */
class RouteFilter {
    private static final Pattern PARAMETER = Pattern.compile("\\{\\s*(\\w+)\\s*:(?:[^{}]|\\{[^{}]*})*}");

    private final Map<Method, String> templates = new ConcurrentHashMap<>();
    private final Caller caller;

    RouteFilter(Caller caller) {
        this.caller = caller;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION - 1)
    public void routed(ContainerRequestContext request, ResourceInfo route, RoutingContext context) {
        String template = templates.computeIfAbsent(route.getResourceMethod(), RouteFilter::template);
        Exchange.of(context).ifPresent(exchange -> exchange.routed(template, tenant(request)));
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION + 1)
    public void admitted(ContainerRequestContext request, RoutingContext context) {
        String name = caller.has(Role.AUTHENTICATED, tenant(request)) ? caller.name() : null;
        Exchange.of(context).ifPresent(exchange -> exchange.admitted(name));
    }

    private static @Nullable String tenant(ContainerRequestContext request) {
        return request.getUriInfo().getPathParameters().getFirst("tenant");
    }

    /** As the OpenAPI document spells it. */
    private static String template(Method method) {
        String whole = "/" + path(method.getDeclaringClass()) + "/" + path(method);
        return PARAMETER.matcher(whole).replaceAll("{$1}").replaceAll("/+", "/").replaceFirst("/$", "");
    }

    private static String path(AnnotatedElement element) {
        Path path = element.getAnnotation(Path.class);
        return path == null ? "" : path.value();
    }
}
