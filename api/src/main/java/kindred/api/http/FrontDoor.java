package kindred.api.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import java.util.regex.Pattern;
import kindred.api.error.ErrorBody;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;

/** Sees every request before routing, and puts it in the one form that routes expect. */
@Singleton
public final class FrontDoor {
    /** The place of this handler among Vert.x routes: ahead of all that Quarkus installs for requests. A route before it may name no path, since Vert.x fails to match one against a bad escape. */
    public static final int ORDER = -100_000;

    private static final Pattern SPARE = Pattern.compile("^(?:/services(?=/.))++|(?<=.)/$");
    private static final Pattern TASKS =
            Pattern.compile("^/reltio(?=/(?!(?:api|tenants|permissions)/)[^/]+/tasks(?:/|$))");
    private static final Pattern API = Pattern.compile("/(services|reltio|jobs|tools|oauth|reconcile)/.*");
    private static final Pattern BAD_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");
    private static final Pattern UNESCAPED = Pattern.compile("[^\\w.~!$&'()*+,;=:@/?%-]");
    private static final Pattern MEDIA_TYPE = Pattern.compile("[\\w.+-]+/[\\w.+-]+\\s*(;.*)?");

    void install(@Observes Router router) {
        router.route().order(ORDER).handler(FrontDoor::admit);
    }

    /** Answers a request that will reach no resource. */
    public static void refuse(RoutingContext context, Refusal refusal) {
        refusal.retryAfter()
                .ifPresent(wait -> context.response().putHeader("Retry-After", Long.toString(wait.toSeconds())));
        answer(context, refusal.code().httpStatus(), ErrorBody.of(refusal));
    }

    public static void answer(RoutingContext context, int status, JsonNode body) {
        // The body is read and dropped: a client that is cut off while sending never sees the answer.
        context.request().resume();
        context.response()
                .setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                .end(Buffer.buffer(Json.write(body)));
    }

    private static void admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        Optional<Refusal> tooLarge = BodyLimit.exceededBy(request);
        if (tooLarge.isPresent()) {
            refuse(context, tooLarge.get());
            return;
        }
        if (BAD_ESCAPE.matcher(request.uri()).find()) {
            refuse(context, new Refusal(ErrorCode.BAD_PARAMETER, "The URL has a '%' that starts no escape; write %25"));
            return;
        }
        // Normalising has already removed doubled slashes.
        String path = context.normalizedPath();
        boolean api = API.matcher(path).matches();
        String query = request.query() == null ? "" : "?" + request.query();
        String target = escape((api ? canonical(path) : path) + query);
        if (!target.equals(path + query)) {
            context.reroute(target);
        } else if (!api) {
            context.next();
        } else if (request.method().equals(HttpMethod.OPTIONS)) {
            // JAX-RS would answer by itself, before any access check.
            refuse(context, new Refusal(ErrorCode.METHOD_NOT_ALLOWED, "This path does not take OPTIONS"));
        } else {
            dropNegotiation(request);
            context.next();
        }
    }

    private static String canonical(String path) {
        return TASKS.matcher(SPARE.matcher(path).replaceAll("")).replaceFirst(Routes.JOBS);
    }

    /** Escapes what a URL may not hold but curl sends as typed. The decoder gives one character for each byte. */
    private static String escape(String target) {
        return UNESCAPED
                .matcher(target)
                .replaceAll(found -> "%%%02X".formatted(found.group().charAt(0) & 0xff));
    }

    /** Bodies are JSON both ways, whatever the client says of them. */
    private static void dropNegotiation(HttpServerRequest request) {
        request.headers().remove(HttpHeaders.ACCEPT);
        String type = request.getHeader(HttpHeaders.CONTENT_TYPE);
        if (type != null && !isMediaType(type)) {
            request.headers().remove(HttpHeaders.CONTENT_TYPE);
        }
    }

    private static boolean isMediaType(String header) {
        try {
            return MEDIA_TYPE.matcher(header).matches()
                    && !MediaType.valueOf(header).isWildcardSubtype();
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }
}
