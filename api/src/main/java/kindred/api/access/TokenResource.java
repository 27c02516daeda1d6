package kindred.api.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import kindred.api.http.Query;
import kindred.api.oidc.BadToken;
import kindred.api.oidc.ConsoleGrants;
import kindred.api.oidc.Oidc;
import kindred.model.json.Json;
import kindred.tenants.client.TokenKind;
import kindred.tenants.client.Tokens;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;

@Path("/oauth/token")
class TokenResource {
    private final Tokens tokens;
    private final Oidc oidc;
    private final Query query;

    TokenResource(Tokens tokens, Oidc oidc, Query query) {
        this.oidc = oidc;
        this.tokens = tokens;
        this.query = query;
    }

    @POST
    @Needs(Role.PUBLIC)
    @Operation(summary = "Exchange a client's credentials for a bearer token")
    @RequestBody(required = false, content = @Content(mediaType = "application/x-www-form-urlencoded"))
    public Response token(@HeaderParam(HttpHeaders.AUTHORIZATION) @Nullable String authorization, byte[] body) {
        TokenRequest request = new TokenRequest(query, body, authorization);
        ObjectNode answer = switch (request.required("grant_type").toLowerCase(Locale.ROOT)) {
            case "client_credentials" -> access(login(request.client()));
            case "password" -> refreshable(tokens.login(request.required("username"), request.required("password")));
            case "refresh_token" -> refresh(request.required("refresh_token"));
            case "authorization_code" ->
                atIssuer(console -> console.redeem(
                        request.required("code"), request.required("code_verifier"), request.required("redirect_uri")));
            default ->
                throw new OAuthError(
                        "unsupported_grant_type", "grant_type must be client_credentials, password or refresh_token");
        };
        return Response.ok(answer).header(HttpHeaders.CACHE_CONTROL, "no-store").build();
    }

    private ObjectNode refresh(String token) {
        return ConsoleGrants.isRefreshToken(token)
                ? atIssuer(console -> console.refresh(token))
                : refreshable(tokens.refresh(token));
    }

    private ObjectNode atIssuer(Function<ConsoleGrants, ObjectNode> grant) {
        try {
            return oidc.console()
                    .map(grant)
                    .orElseThrow(() ->
                            new OAuthError("unsupported_grant_type", "This server has no sign-in by OpenID Connect"));
        } catch (BadToken bad) {
            throw new OAuthError("invalid_grant", String.valueOf(bad.getMessage()));
        }
    }

    private Tokens.Grant login(TokenRequest.Credentials client) {
        return tokens.login(client.id(), client.secret())
                .orElseThrow(() -> new OAuthError("invalid_client", "The client id or secret is wrong"));
    }

    private static ObjectNode refreshable(Optional<Tokens.Grant> granted) {
        Tokens.Grant grant = granted.orElseThrow(
                () -> new OAuthError("invalid_grant", "The credentials are wrong, expired or revoked"));
        return access(grant).put("refresh_token", grant.issue(TokenKind.REFRESH));
    }

    private static ObjectNode access(Tokens.Grant grant) {
        return Json.object()
                .put("access_token", grant.issue(TokenKind.ACCESS))
                .put("token_type", "bearer")
                .put("expires_in", TokenKind.ACCESS.seconds())
                .put("scope", "configuration_api entities_api relations_api");
    }
}
