package kindred.api.reconcile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import jakarta.enterprise.context.RequestScoped;
import java.net.URLEncoder;
import kindred.api.http.Routes;
import kindred.api.settings.ServerSettings;
import org.jspecify.annotations.Nullable;

/** The absolute URLs that the current request's client can use. */
@RequestScoped
public class Addresses {
    public static final String STABLE = "0.2";
    public static final String DRAFT = "1.0-draft";

    private final ServerSettings settings;
    private final HttpServerRequest request;

    Addresses(ServerSettings settings, HttpServerRequest request) {
        this.settings = settings;
        this.request = request;
    }

    public String service(String tenant, String key, String version) {
        return origin() + Routes.RECONCILE + tenant + "/" + key + "/" + version;
    }

    /** Without a key, since clients save it beside every id. */
    String identifierSpace(String tenant, @Nullable String idSource) {
        return api(tenant) + (idSource == null ? "/entities/" : "/configuration/sources/" + encoded(idSource) + "/");
    }

    String schemaSpace(String tenant) {
        return api(tenant) + "/configuration/entityTypes/";
    }

    /** A page of the console. Without a key, since clients export such links with the data. */
    String view(String tenant, @Nullable String idSource, String placeholder) {
        return origin() + "/console/" + tenant + (idSource == null ? "/entities/" : "/search?q=") + placeholder;
    }

    private String api(String tenant) {
        return origin() + Routes.TENANT.replace("{tenant}", tenant);
    }

    private String origin() {
        return settings.publicUrl()
                .map(url -> url.toString().replaceFirst("/+$", ""))
                .orElseGet(() -> {
                    HostAndPort named = request.authority();
                    String authority = named == null ? request.localAddress().toString() : named.toString();
                    return (request.isSSL() || "https".equalsIgnoreCase(request.getHeader("X-Forwarded-Proto"))
                                    ? "https://"
                                    : "http://")
                            + authority;
                });
    }

    private static String encoded(String name) {
        return URLEncoder.encode(name, UTF_8);
    }
}
