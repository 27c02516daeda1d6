package kindred.api.oidc;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import kindred.model.setting.Pem;
import kindred.model.setting.Variables;

/** The {@code KINDRED_OIDC_} settings, checked without asking the issuer. */
public record OidcSettings(
        String issuer,
        List<String> audiences,
        Optional<SSLContext> trust,
        ClaimMapping claims,
        Optional<ConsoleClient> console) {
    private static final String PREFIX = "KINDRED_OIDC_";
    static final String ISSUER = PREFIX + "ISSUER";
    static final String AUDIENCE = PREFIX + "AUDIENCE";
    private static final String CLIENT_ID = PREFIX + "CLIENT_ID";
    private static final List<String> OF_CONSOLE = List.of(PREFIX + "CLIENT_SECRET", PREFIX + "SCOPES");
    private static final List<String> OTHERS = Stream.of(
                    "AUDIENCE",
                    "CLIENT_ID",
                    "CA",
                    "TENANT_CLAIM",
                    "ROLES_CLAIM",
                    "USER_CLAIM",
                    "ROLE_PREFIX",
                    "OPERATOR_ROLE")
            .map(PREFIX::concat)
            .toList();

    /** What the console is called at the issuer. */
    public record ConsoleClient(String id, Optional<String> secret, String scopes) {
        @Override
        public String toString() {
            return id;
        }
    }

    public static Optional<OidcSettings> of(Variables variables) {
        Optional<ConsoleClient> console = variables
                .text(CLIENT_ID)
                .map(id -> new ConsoleClient(
                        id,
                        variables.secret(PREFIX + "CLIENT_SECRET"),
                        variables.text(PREFIX + "SCOPES").orElse("openid profile email")));
        if (console.isEmpty()) {
            variables.refuseAny(OF_CONSOLE, "needs " + CLIENT_ID);
        }
        Optional<String> issuer = variables.text(ISSUER);
        if (issuer.isEmpty()) {
            variables.refuseAny(OTHERS, "needs " + ISSUER);
            return Optional.empty();
        }
        if (safe(issuer.get()).filter(url -> url.getQuery() == null).isEmpty()) {
            throw Variables.bad(
                    ISSUER, "must be an https URL without a user, query or fragment; http is for loopback only");
        }
        List<String> audiences = variables.text(AUDIENCE).stream()
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .map(String::strip)
                .filter(audience -> !audience.isEmpty())
                .toList();
        if (audiences.isEmpty()) {
            throw Variables.bad(AUDIENCE, "is needed, or tokens for the issuer's other applications would be accepted");
        }
        ClaimMapping claims = new ClaimMapping(
                variables.text(PREFIX + "TENANT_CLAIM").orElse("tenant"),
                variables.text(PREFIX + "ROLES_CLAIM").orElse("roles"),
                variables.text(PREFIX + "USER_CLAIM"),
                variables.text(PREFIX + "ROLE_PREFIX").orElse(""),
                variables.text(PREFIX + "OPERATOR_ROLE"));
        if (claims.operatorRole().filter(claims::isTenantRole).isPresent()) {
            throw Variables.bad(PREFIX + "OPERATOR_ROLE", "must differ from the names of roles in a tenant");
        }
        return Optional.of(new OidcSettings(
                issuer.get(), audiences, variables.file(PREFIX + "CA").map(Pem::trusting), claims, console));
    }

    /** The URL, if nobody on the way can change what it answers. */
    static Optional<URI> safe(String text) {
        try {
            URI url = new URI(text);
            String host = url.getHost();
            boolean safe = host != null
                    && url.getUserInfo() == null
                    && url.getFragment() == null
                    && ("https".equals(url.getScheme())
                            || ("http".equals(url.getScheme())
                                    && List.of("127.0.0.1", "localhost", "[::1]")
                                            .contains(host)));
            return safe ? Optional.of(url) : Optional.empty();
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }
}
