package kindred.api.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import kindred.model.json.Json;

/**
 * The console's calls to the issuer, made by the server. The page therefore talks to its own origin only, and the
 * issuer needs no CORS. The server keeps nothing: the PKCE verifier and the tokens are the browser's.
 */
public final class ConsoleGrants {
    /** Tells the issuer's refresh tokens from those of clients, whose ids have no tilde. */
    private static final String MARK = "oidc~";

    private final OidcSettings.ConsoleClient client;
    private final String audience;
    private final Discovery discovery;
    private final IssuerCalls calls;
    private final IssuerTokens tokens;

    ConsoleGrants(
            OidcSettings.ConsoleClient client,
            String audience,
            Discovery discovery,
            IssuerCalls calls,
            IssuerTokens tokens) {
        this.client = client;
        this.audience = audience;
        this.discovery = discovery;
        this.calls = calls;
        this.tokens = tokens;
    }

    public static boolean isRefreshToken(String token) {
        return token.startsWith(MARK);
    }

    public ObjectNode redeem(String code, String verifier, String redirectUri) {
        return grant(Map.of(
                "grant_type",
                "authorization_code",
                "code",
                code,
                "code_verifier",
                verifier,
                "redirect_uri",
                redirectUri));
    }

    public ObjectNode refresh(String token) {
        ObjectNode answer =
                grant(Map.of("grant_type", "refresh_token", "refresh_token", token.substring(MARK.length())));
        return answer.has("refresh_token") ? answer : answer.put("refresh_token", token);
    }

    /** Where the browser goes to sign in and out, with the parameters that are the same each time. */
    ObjectNode addresses() {
        Discovery.Published published = discovery.current();
        Map<String, String> signIn = new TreeMap<>(Map.of("client_id", client.id(), "scope", client.scopes()));
        if (!audience.equals(client.id())) {
            signIn.put("audience", audience);
        }
        ObjectNode answer = Json.object().put("signIn", with(published.required("authorization_endpoint"), signIn));
        published
                .endpoint("end_session_endpoint")
                .ifPresent(url -> answer.put("signOut", with(url, Map.of("client_id", client.id()))));
        return answer;
    }

    /** Does nothing if the issuer has no endpoint for it. */
    void revoke(String token) {
        discovery
                .current()
                .endpoint("revocation_endpoint")
                .ifPresent(url ->
                        post(url, Map.of("token", token.substring(MARK.length()), "token_type_hint", "refresh_token")));
    }

    private ObjectNode grant(Map<String, String> fields) {
        JsonNode granted = post(discovery.current().required("token_endpoint"), fields);
        ObjectNode answer = Json.object().put("access_token", accepted(granted)).put("token_type", "bearer");
        answer.put("expires_in", granted.path("expires_in").asInt());
        if (granted.path("id_token").isTextual()) {
            answer.set("id_token", granted.get("id_token"));
        }
        if (granted.path("refresh_token").isTextual()) {
            answer.put("refresh_token", MARK + granted.get("refresh_token").asText());
        }
        return answer;
    }

    /** Where access tokens are opaque, the ID token serves, if the operator has made the console's id an audience. */
    private String accepted(JsonNode granted) {
        BadToken first = null;
        for (String kind : List.of("access_token", "id_token")) {
            try {
                tokens.check(granted.path(kind).asText());
                return granted.path(kind).asText();
            } catch (BadToken refused) {
                first = first == null ? refused : first;
            }
        }
        throw new BadToken("The issuer gave a token that this server does not accept. "
                + Objects.requireNonNull(first).getMessage());
    }

    private JsonNode post(URI url, Map<String, String> fields) {
        Map<String, String> form = new TreeMap<>(fields);
        form.put("client_id", client.id());
        HttpRequest.Builder request =
                HttpRequest.newBuilder(url).header("Content-Type", "application/x-www-form-urlencoded");
        client.secret().ifPresent(secret -> {
            String pair = URLEncoder.encode(client.id(), UTF_8) + ":" + URLEncoder.encode(secret, UTF_8);
            request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
        });
        IssuerCalls.Answer answer =
                calls.send(request.POST(HttpRequest.BodyPublishers.ofString(IssuerCalls.form(form))));
        String error = answer.body().path("error").asText();
        if (answer.status() / 100 == 4 && answer.status() != 429 && error.matches("[a-z_]{1,40}")) {
            throw new BadToken("The issuer refused with " + error);
        }
        if (answer.status() / 100 != 2) {
            throw IssuerCalls.unavailable(url + " answered " + answer.status());
        }
        return answer.body();
    }

    private static String with(URI url, Map<String, String> parameters) {
        return url + (url.getQuery() == null ? "?" : "&") + IssuerCalls.form(parameters);
    }
}
