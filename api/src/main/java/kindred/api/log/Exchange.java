package kindred.api.log;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.ext.web.RoutingContext;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kindred.model.error.Spelling;
import kindred.model.json.Json;
import org.jboss.logmanager.MDC;
import org.jspecify.annotations.Nullable;

/** What may be logged of one request. It never holds the path or the query, where values and keys travel. */
public final class Exchange {
    public static final String HEADER = "X-Request-Id";

    private static final String KEY = Exchange.class.getName();
    private static final Pattern SANE_ID = Pattern.compile("[\\w.:/+=@-]{1,128}");
    private static final Pattern TENANT_ID = Pattern.compile("[\\w-]{3,30}");

    /**
     * A request that has ended.
     *
     * @param admittedTo the tenant, if the caller had access to it
     */
    public record Outcome(ObjectNode fields, @Nullable String admittedTo, long nanos) {
        String summary() {
            return fields.path("method").asText() + " " + fields.path("route").asText() + " " + fields.path("status");
        }

        @Override
        public String toString() {
            return fields.propertyStream()
                    .map(field -> field.getKey() + "=" + field.getValue().asText())
                    .collect(Collectors.joining(" "));
        }
    }

    private final long start = System.nanoTime();
    private final String id;
    private final String method;
    private volatile String route = "unmatched";
    private volatile @Nullable String tenant;
    private volatile @Nullable String caller;
    private volatile @Nullable String incident;
    private volatile boolean admitted;

    private Exchange(String id, String method) {
        this.id = id;
        this.method = method;
    }

    static Exchange begin(RoutingContext context) {
        String given = context.request().getHeader(HEADER);
        Exchange exchange = new Exchange(
                given != null && SANE_ID.matcher(given).matches() ? given : newId(),
                Spelling.shortened(context.request().method().name()));
        context.put(KEY, exchange);
        // Quarkus keeps this with the request, on whichever thread that runs.
        MDC.put("requestId", exchange.id);
        return exchange;
    }

    public static Optional<Exchange> of(RoutingContext context) {
        return Optional.ofNullable(context.get(KEY));
    }

    /** It need not be unguessable, and an event loop must not wait for entropy. */
    private static String newId() {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        return HexFormat.of().toHexDigits(random.nextLong()) + HexFormat.of().toHexDigits(random.nextLong());
    }

    String id() {
        return id;
    }

    void routed(String template, @Nullable String tenantInPath) {
        route = template;
        if (tenantInPath != null && TENANT_ID.matcher(tenantInPath).matches()) {
            tenant = tenantInPath;
            MDC.put("tenant", tenantInPath);
        }
    }

    void admitted(@Nullable String callerName) {
        admitted = true;
        caller = callerName;
    }

    /** Ties the access line, and every line from here on, to an internal error. */
    public void failedWith(String incidentId) {
        incident = incidentId;
        MDC.put("incident", incidentId);
    }

    Outcome end(int status) {
        long nanos = System.nanoTime() - start;
        ObjectNode fields = Json.object()
                .put("method", method)
                .put("route", route)
                .put("status", status)
                .put("durationMs", BigDecimal.valueOf(nanos / 100_000, 1))
                .put("tenant", tenant)
                .put("caller", caller)
                .put("requestId", id)
                .put("incident", incident)
                .removeNulls();
        return new Outcome(fields, admitted ? tenant : null, nanos);
    }
}
