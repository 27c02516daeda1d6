package kindred.api.access;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import kindred.api.oidc.BadToken;
import kindred.api.oidc.Oidc;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.tenants.client.ReconcileKey;
import kindred.tenants.client.ReconcileKeys;
import kindred.tenants.client.Tokens;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Checks every request against its route's {@link Needs}, before the body is read. */
class AccessFilter {
    private final Tokens tokens;
    private final ReconcileKeys keys;
    private final Oidc oidc;
    private final Caller caller;

    AccessFilter(Tokens tokens, ReconcileKeys keys, Oidc oidc, Caller caller) {
        this.oidc = oidc;
        this.tokens = tokens;
        this.keys = keys;
        this.caller = caller;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    public void check(ContainerRequestContext request, ResourceInfo route) {
        Needs needs = route.getResourceMethod().getAnnotation(Needs.class);
        if (needs == null) {
            needs = route.getResourceClass().getAnnotation(Needs.class);
        }
        if (needs != null && needs.value() == Role.PUBLIC) {
            return;
        }
        if (route.getResourceClass().isAnnotationPresent(OpenedByKey.class) && admitsByKey(request)) {
            return;
        }
        String tenant = request.getUriInfo().getPathParameters().getFirst("tenant");
        authenticate(request.getHeaderString(HttpHeaders.AUTHORIZATION), tenant);
        if (needs == null) {
            throw new Refusal(ErrorCode.FORBIDDEN, "This route declares no role, so nobody may use it");
        }
        if (!caller.has(needs.value(), tenant)) {
            throw forbidden(needs.value());
        }
    }

    @ServerExceptionMapper
    public Response answer(OAuthError error) {
        return error.response();
    }

    /** False leaves the decision to the bearer token. */
    private boolean admitsByKey(ContainerRequestContext request) {
        MultivaluedMap<String, String> path = request.getUriInfo().getPathParameters();
        Optional<ReconcileKey> key = keys.find(path.getFirst("tenant"), path.getFirst("key"));
        key.ifPresent(caller::setKey);
        if (key.isEmpty() && request.getHeaderString(HttpHeaders.AUTHORIZATION) == null) {
            throw new OAuthError(
                    "invalid_token", "The key in the URL is unknown or revoked, and there is no bearer token");
        }
        return key.isPresent();
    }

    private void authenticate(@Nullable String header, @Nullable String tenant) {
        String token = Authorization.credentials(header, "Bearer").orElseThrow(() -> OAuthError.invalidToken(false));
        if (tokens.isOperator(token)) {
            caller.setOperator();
            return;
        }
        try {
            oidc.person(token)
                    .ifPresentOrElse(
                            person -> caller.setPerson(person, tenant),
                            () -> caller.setClient(
                                    tokens.client(token).orElseThrow(() -> OAuthError.invalidToken(true))));
        } catch (BadToken bad) {
            throw new OAuthError("invalid_token", String.valueOf(bad.getMessage()));
        }
    }

    static Refusal forbidden(Role need) {
        return new Refusal(
                ErrorCode.FORBIDDEN,
                switch (need) {
                    case OPERATOR -> "This call needs the operator's token";
                    case AUTHENTICATED -> "This call needs a token of the tenant in the URL";
                    case EDITOR -> "This call needs the role 'writer' or 'steward' in the tenant in the URL";
                    default -> "This call needs the role '" + need.word() + "' in the tenant in the URL";
                });
    }
}
