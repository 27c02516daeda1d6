package kindred.api.limits;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import kindred.pipeline.Tenants;
import kindred.pipeline.ingest.Admission;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a writer who has been let in but is over a limit, before the body is parsed. */
class LimitFilter {
    private final Tenants tenants;
    private final Admission admission;

    LimitFilter(Tenants tenants, Admission admission) {
        this.tenants = tenants;
        this.admission = admission;
    }

    @ServerRequestFilter(priority = Priorities.USER)
    public void check(ContainerRequestContext request, ResourceInfo route) {
        WritesRecords writes = route.getResourceMethod().getAnnotation(WritesRecords.class);
        if (writes != null) {
            String tenant = request.getUriInfo().getPathParameters().getFirst("tenant");
            admission.admit(tenants.get(tenant), writes.batch() ? 0 : 1);
        }
    }
}
