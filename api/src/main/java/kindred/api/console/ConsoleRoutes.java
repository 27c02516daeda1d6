package kindred.api.console;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import kindred.api.http.FrontDoor;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/**
 * Files under {@code /console/_/} have their content's hash in their names. Every other path under {@code /console/} is a
 * view, and gets the one page. None of them holds a tenant's data, so none needs a token.
 */
@Singleton
final class ConsoleRoutes {
    private static final String ROOT = "/console/";
    private static final String FILES = "_/";
    private static final String LICENCES = "licenses.txt";
    private static final Pattern FILE = Pattern.compile(FILES + "\\w[\\w.-]*");
    private static final String NONCE = "KINDRED_NONCE";

    /** The component library and the editor write style elements, which is what the nonce is for. No script has one. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'nonce-" + NONCE
            + "'; img-src 'self' data:; font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none';"
            + " frame-ancestors 'none'";

    private final SecureRandom random = new SecureRandom();

    void install(@Observes Router router) {
        router.routeWithRegex("/|/console(/.*)?")
                .method(HttpMethod.GET)
                .method(HttpMethod.HEAD)
                .order(FrontDoor.ORDER + 3)
                .blockingHandler(this::serve, false);
    }

    private void serve(RoutingContext context) {
        String path = context.normalizedPath();
        if (!path.startsWith(ROOT)) {
            context.redirect(ROOT);
            return;
        }
        String name = path.substring(ROOT.length());
        boolean page = !name.startsWith(FILES) && !name.equals(LICENCES);
        Optional<ConsoleFile> file = page
                ? ConsoleFile.named("index.html")
                : Optional.of(name)
                        .filter(FILE.asMatchPredicate().or(LICENCES::equals))
                        .flatMap(ConsoleFile::named);
        if (file.isEmpty()) {
            FrontDoor.refuse(
                    context,
                    new Refusal(
                            ErrorCode.NOT_FOUND,
                            page ? "This server was built without the console" : "The console has no such file"));
            return;
        }
        HttpServerResponse response = context.response()
                .putHeader("Content-Type", file.get().mediaType())
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "no-referrer")
                .putHeader("Cross-Origin-Opener-Policy", "same-origin");
        if (page) {
            sendPage(response, file.get());
        } else {
            response.putHeader(
                    "Cache-Control", name.equals(LICENCES) ? "no-cache" : "public, max-age=31536000, immutable");
            sendFile(context, file.get());
        }
    }

    private void sendPage(HttpServerResponse response, ConsoleFile page) {
        byte[] bits = new byte[16];
        random.nextBytes(bits);
        String nonce = HexFormat.of().formatHex(bits);
        response.putHeader("Content-Security-Policy", POLICY.replace(NONCE, nonce))
                .putHeader("Cache-Control", "no-store")
                .end(page.plain().toString(StandardCharsets.UTF_8).replace(NONCE, nonce));
    }

    private static void sendFile(RoutingContext context, ConsoleFile file) {
        HttpServerResponse response = context.response().putHeader("Vary", "Accept-Encoding");
        String accepted = context.request().getHeader("Accept-Encoding");
        if (accepted != null && accepted.contains("gzip")) {
            response.putHeader("Content-Encoding", "gzip").end(file.gzipped());
        } else {
            response.end(file.plain());
        }
    }
}
