package kindred.api.error;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.store.Conflict;
import kindred.store.StoreFailure;
import kindred.tenants.database.Outage;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a route throws into the error shape. */
class Failures {

    @ServerExceptionMapper
    public Response refused(Refusal refusal) {
        return response(refusal);
    }

    @ServerExceptionMapper({WebApplicationException.class, NotFoundException.class})
    public Response unrouted(WebApplicationException failure, RoutingContext request) {
        String path = request.normalizedPath();
        int status = failure.getResponse().getStatus();
        if (status >= 500) {
            return unexpected(failure, request);
        }
        // JAX-RS reports a parameter that it cannot convert as "not found", with a cause.
        return response(
                switch (status == 404 && failure.getCause() != null ? 400 : status) {
                    case 404 ->
                        UnsupportedFeatures.at(path).orElse(new Refusal(ErrorCode.NOT_FOUND, "No route has this path"));
                    case 405 ->
                        UnsupportedFeatures.at(path)
                                .orElse(new Refusal(
                                        ErrorCode.METHOD_NOT_ALLOWED,
                                        "This path does not take "
                                                + request.request().method()));
                    case 406 ->
                        new Refusal(ErrorCode.NOT_ACCEPTABLE, "This route answers in no type that Accept names");
                    case 413 -> new Refusal(ErrorCode.BODY_TOO_LARGE, "The body is too large");
                    case 415 ->
                        new Refusal(ErrorCode.UNSUPPORTED_MEDIA_TYPE, "This route does not take this Content-Type");
                    default -> new Refusal(ErrorCode.BAD_PARAMETER, "A parameter or header has the wrong form");
                });
    }

    @ServerExceptionMapper
    public Response unexpected(Throwable failure, RoutingContext request) {
        if (failure instanceof StoreFailure store && store.tenantGone()) {
            return response(new Refusal(ErrorCode.UNKNOWN_TENANT, "The tenant has been removed"));
        }
        if (failure instanceof Conflict) {
            return response(new Refusal(ErrorCode.CONTENDED, "Concurrent work got in the way; try again"));
        }
        if (Outage.caused(failure)) {
            return response(Outage.refusal());
        }
        return response(Incidents.report(failure, request));
    }

    private static Response response(Refusal refusal) {
        int status = refusal.code().httpStatus();
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON_TYPE)
                .header(
                        HttpHeaders.RETRY_AFTER,
                        refusal.retryAfter().map(Duration::toSeconds).orElse(null))
                .entity(ErrorBody.of(refusal))
                .build();
    }
}
