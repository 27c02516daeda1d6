package kindred.api.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import kindred.model.json.Json;

/** A failure to authenticate, in OAuth 2.0's words. */
final class OAuthError extends RuntimeException {
    static final String BEARER_CHALLENGE = "Bearer error=\"invalid_token\"";

    private final String error;

    OAuthError(String error, String description) {
        super(description, null, false, false);
        this.error = error;
    }

    /** Clients log in again when they read {@code invalid_token}, so a missing token is called that too. */
    static OAuthError invalidToken(boolean sent) {
        return new OAuthError(
                "invalid_token",
                sent
                        ? "The bearer token is unknown, expired or revoked"
                        : "The request needs the header 'Authorization: Bearer <token>'");
    }

    ObjectNode body() {
        return Json.object().put("error", error).put("error_description", getMessage());
    }

    Response response() {
        Response.ResponseBuilder response = switch (error) {
            case "invalid_token" -> challenge(BEARER_CHALLENGE);
            case "invalid_client" -> challenge("Basic realm=\"Kindred\"");
            default -> Response.status(Response.Status.BAD_REQUEST);
        };
        return response.type(MediaType.APPLICATION_JSON_TYPE).entity(body()).build();
    }

    private static Response.ResponseBuilder challenge(String challenge) {
        return Response.status(Response.Status.UNAUTHORIZED).header(HttpHeaders.WWW_AUTHENTICATE, challenge);
    }
}
