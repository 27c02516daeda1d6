package kindred.api.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.SSLContext;
import kindred.model.json.Json;
import org.apache.commons.codec.digest.DigestUtils;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jose4j.jwk.EcJwkGenerator;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.keys.EllipticCurves;
import org.jose4j.lang.JoseException;

/**
 * An OpenID Connect issuer on loopback. Its sign-in page lets anyone be anyone, but it holds the client to PKCE, takes
 * each code and refresh token once, and sends no CORS header.
 */
public final class Issuer implements AutoCloseable {
    public static final String AUDIENCE = "kindred-api";
    public static final String CLIENT = "kindred-console";

    public final AtomicInteger keyFetches = new AtomicInteger();
    public final List<JsonWebKey> published = new CopyOnWriteArrayList<>();
    public volatile boolean down;
    public volatile boolean opaqueAccessTokens;

    /** What a confidential client must send as its Authorization header. */
    public volatile String clientCredentials;

    private final HttpServer server;
    private final Map<String, Map<String, String>> codes = new ConcurrentHashMap<>();
    private final Map<String, Map<String, String>> refreshTokens = new ConcurrentHashMap<>();
    private volatile PublicJsonWebKey key;

    /** Without {@code tls} it speaks plain HTTP. */
    public Issuer(SSLContext tls) throws IOException, JoseException {
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        server = tls == null ? HttpServer.create(address, 0) : HttpsServer.create(address, 0);
        if (server instanceof HttpsServer secure) {
            secure.setHttpsConfigurator(new HttpsConfigurator(tls));
        }
        rotate();
        server.createContext("/realm/", exchange -> {
            try (exchange) {
                answer(exchange);
            }
        });
        server.start();
    }

    /** That of the issuer which the server under test trusts. */
    public static String sharedUrl() {
        return ConfigProvider.getConfig().getValue("kindred.oidc.issuer", String.class);
    }

    public String url() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort() + "/realm";
    }

    /** Signs with a new key from now on, and publishes it beside the others. */
    public void rotate() throws JoseException {
        PublicJsonWebKey next = published.size() == 1
                ? RsaJwkGenerator.generateJwk(2048)
                : EcJwkGenerator.generateJwk(EllipticCurves.P256);
        next.setKeyId(UUID.randomUUID().toString());
        published.add(next);
        key = next;
    }

    /** The claims of a valid token, with these over them; a null takes one away. Written with single quotes. */
    public ObjectNode claims(String more) {
        ObjectNode claims = Json.object()
                .put("iss", url())
                .put("aud", AUDIENCE)
                .put("sub", "subject-1")
                .put("exp", Instant.now().getEpochSecond() + 3600);
        claims.setAll((ObjectNode) Json.read(more.replace('\'', '"')));
        claims.properties().removeIf(claim -> claim.getValue().isNull());
        return claims;
    }

    public String token(String more) {
        JsonWebSignature token = new JsonWebSignature();
        token.setPayload(claims(more).toString());
        token.setKey(key.getPrivateKey());
        token.setKeyIdHeaderValue(key.getKeyId());
        token.setAlgorithmHeaderValue(key.getKeyType().equals("RSA") ? "RS256" : "ES256");
        try {
            return token.getCompactSerialization();
        } catch (JoseException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** As if the user had signed in, after a request with the challenge of this verifier. */
    public String code(String user, String role, String verifier, String redirectUri) {
        return code(
                Map.of("user", user, "role", role, "code_challenge", challenge(verifier), "redirect_uri", redirectUri));
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        Map<String, String> query = form(exchange.getRequestURI().getRawQuery());
        switch (down ? "" : exchange.getRequestURI().getPath().substring("/realm/".length())) {
            case ".well-known/openid-configuration" ->
                send(
                        exchange,
                        200,
                        Json.object()
                                .put("issuer", url())
                                .put("jwks_uri", url() + "/keys")
                                .put("authorization_endpoint", url() + "/authorize")
                                .put("token_endpoint", url() + "/token")
                                .put("revocation_endpoint", url() + "/revoke")
                                .put("end_session_endpoint", url() + "/logout")
                                .toString());
            case "keys" -> {
                keyFetches.incrementAndGet();
                send(exchange, 200, new JsonWebKeySet(published).toJson());
            }
            case "authorize" -> authorize(exchange, query, form(body));
            case "token" -> grant(exchange, form(body));
            case "revoke" -> send(exchange, refreshTokens.remove(form(body).get("token")) == null ? 400 : 200, "{}");
            case "logout" -> redirect(exchange, query.get("post_logout_redirect_uri"));
            case "mint" -> send(exchange, 200, token(body));
            default -> send(exchange, 503, "Down");
        }
    }

    private void authorize(HttpExchange exchange, Map<String, String> query, Map<String, String> typed)
            throws IOException {
        if (!CLIENT.equals(query.get("client_id"))
                || !"code".equals(query.get("response_type"))
                || !"S256".equals(query.get("code_challenge_method"))
                || !query.get("scope").contains("openid")) {
            send(exchange, 400, "Not a request for a code with PKCE");
        } else if (typed.isEmpty()) {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            send(exchange, 200, """
                    <!doctype html><link rel=icon href="data:,"><form method=post>
                    <label>User <input name=user></label> <label>Role <input name=role></label>
                    <button>Allow</button> <button name=deny value=yes>Deny</button></form>""");
        } else {
            typed.putAll(query);
            redirect(
                    exchange,
                    query.get("redirect_uri") + "?state=" + query.get("state")
                            + (typed.containsKey("deny") ? "&error=access_denied" : "&code=" + code(typed)));
        }
    }

    private String code(Map<String, String> signIn) {
        String code = UUID.randomUUID().toString();
        codes.put(code, signIn);
        return code;
    }

    private void grant(HttpExchange exchange, Map<String, String> form) throws IOException {
        if (!CLIENT.equals(form.get("client_id"))
                || !Objects.equals(
                        clientCredentials, exchange.getRequestHeaders().getFirst("Authorization"))) {
            send(exchange, 401, "{\"error\":\"invalid_client\"}");
            return;
        }
        boolean byCode = form.get("grant_type").equals("authorization_code");
        Map<String, String> signIn =
                byCode ? codes.remove(form.get("code")) : refreshTokens.remove(form.get("refresh_token"));
        if (signIn == null
                || (byCode
                        && !(signIn.get("code_challenge").equals(challenge(form.get("code_verifier")))
                                && signIn.get("redirect_uri").equals(form.get("redirect_uri"))))) {
            send(exchange, 400, "{\"error\":\"invalid_grant\"}");
            return;
        }
        String refresh = UUID.randomUUID().toString();
        refreshTokens.put(refresh, signIn);
        String person = "'preferred_username':'%s','roles':['%s']".formatted(signIn.get("user"), signIn.get("role"));
        send(
                exchange,
                200,
                Json.object()
                        .put("access_token", opaqueAccessTokens ? "opaque" : token("{" + person + "}"))
                        .put("id_token", token("{" + person + ",'aud':'" + CLIENT + "'}"))
                        .put("refresh_token", refresh)
                        .put("expires_in", 3600)
                        .toString());
    }

    private static String challenge(String verifier) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(DigestUtils.sha256(verifier));
    }

    private static Map<String, String> form(String text) {
        Map<String, String> fields = new HashMap<>();
        for (String pair : Objects.toString(text, "").split("&", -1)) {
            int split = pair.indexOf('=');
            if (split > 0) {
                fields.put(pair.substring(0, split), URLDecoder.decode(pair.substring(split + 1), UTF_8));
            }
        }
        return fields;
    }

    private static void redirect(HttpExchange exchange, String url) throws IOException {
        exchange.getResponseHeaders().set("Location", url);
        exchange.sendResponseHeaders(303, -1);
    }

    private static void send(HttpExchange exchange, int status, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }
}
