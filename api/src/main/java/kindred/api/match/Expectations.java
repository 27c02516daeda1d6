package kindred.api.match;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import kindred.api.error.ErrorBody;
import kindred.api.http.Query;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.profile.Profile;
import kindred.model.wire.EntityView;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.EntityReads;
import kindred.pipeline.steward.Expectation;
import kindred.pipeline.steward.MovedOn;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Reads the versions that a steward had on screen, and answers with the current state when they have moved on. */
class Expectations {
    private final Tenants tenants;
    private final EntityReads reads;

    Expectations(Tenants tenants, Transactions transactions) {
        this.tenants = tenants;
        this.reads = new EntityReads(transactions);
    }

    static Expectation of(Query query, int entities) {
        List<String> versions = query.list("expectedVersions");
        if (versions.isEmpty()) {
            return Expectation.NONE;
        }
        if (versions.size() != entities || !versions.stream().allMatch(version -> version.matches("[0-9]{1,18}"))) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    "The parameter 'expectedVersions' must have " + entities
                            + " whole numbers, one for each entity in the order named");
        }
        return new Expectation(versions.stream().map(Long::valueOf).toList(), query.flag("overrideNotMatch", false));
    }

    @ServerExceptionMapper
    public Response movedOn(MovedOn failure, UriInfo request) {
        Tenant tenant = tenants.get(request.getPathParameters().getFirst("tenant"));
        ObjectNode body = ErrorBody.of(new Refusal(ErrorCode.MOVED_ON, String.valueOf(failure.getMessage())));
        for (Profile profile : reads.profiles(tenant, failure.current())) {
            body.withArrayProperty("current")
                    .add(tenant.writer()
                            .write(profile, EntityView.FULL)
                            .put("version", profile.entity().version()));
        }
        return Response.status(ErrorCode.MOVED_ON.httpStatus())
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(body)
                .build();
    }
}
