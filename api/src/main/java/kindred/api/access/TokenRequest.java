package kindred.api.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Base64;
import java.util.Optional;
import kindred.api.http.Query;
import kindred.model.error.Refusal;
import org.jspecify.annotations.Nullable;

/** The parameters of a call to {@code /oauth/token}, which may come in the form body or in the query string. */
final class TokenRequest {
    /** An id with its secret. */
    record Credentials(String id, String secret) {}

    private final Query query;
    private final Query form;
    private final @Nullable String authorization;

    TokenRequest(Query query, byte[] body, @Nullable String authorization) {
        this.query = query;
        this.authorization = authorization;
        try {
            this.form = Query.parse(new String(body, UTF_8).strip());
        } catch (Refusal unreadable) {
            throw new OAuthError("invalid_request", "The body is not a URL-encoded form");
        }
    }

    String required(String name) {
        return optional(name)
                .orElseThrow(() -> new OAuthError("invalid_request", "The parameter '" + name + "' is missing"));
    }

    Credentials client() {
        Optional<String> basic = Authorization.credentials(authorization, "Basic");
        Optional<String> secret = optional("client_secret");
        if (basic.isPresent() && secret.isPresent()) {
            throw new OAuthError(
                    "invalid_request", "Send the client's credentials in the header or in the form, not in both");
        }
        return basic.map(TokenRequest::decode)
                .or(() -> optional("client_id").flatMap(id -> secret.map(given -> new Credentials(id, given))))
                .orElseThrow(() -> new OAuthError("invalid_client", "The client's id and secret are missing"));
    }

    private Optional<String> optional(String name) {
        return form.text(name).or(() -> query.text(name));
    }

    private static Credentials decode(String basic) {
        try {
            // Some base64 tools wrap their output, and the breaks arrive as spaces.
            String[] pair = new String(Base64.getMimeDecoder().decode(basic), UTF_8).split(":", 2);
            return new Credentials(
                    URLDecoder.decode(pair[0], UTF_8), pair.length == 2 ? URLDecoder.decode(pair[1], UTF_8) : "");
        } catch (IllegalArgumentException malformed) {
            throw new OAuthError("invalid_client", "The Basic header is not base64 of 'clientId:clientSecret'");
        }
    }
}
