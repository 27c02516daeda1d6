package kindred.api.backup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.Semaphore;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.error.Redacted;
import kindred.api.http.Query;
import kindred.api.http.Routes;
import kindred.files.backup.BackupReader;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.logging.Logger;

@Path("/reltio/tenants")
@Needs(Role.OPERATOR)
class BackupResource {
    private static final Logger LOG = Logger.getLogger(BackupResource.class);
    /** Each holds database connections for as long as it runs, and must leave enough for everything else. */
    private static final int AT_ONCE = 2;

    private final Semaphore slots = new Semaphore(AT_ONCE);
    private final Backups backups;
    private final Restores restores;
    private final Query query;

    BackupResource(Backups backups, Restores restores, Query query) {
        this.backups = backups;
        this.restores = restores;
        this.query = query;
    }

    @GET
    @Path("{tenant}/backup")
    @Operation(summary = "Download a tenant whole, as it stands at this moment")
    public void backUp(String tenant, @Context RoutingContext context) {
        Download download = new Download(context.response(), tenant + ".kindred");
        try {
            inTurn(() -> backups.write(tenant, download));
        } catch (RuntimeException | Error failure) {
            if (!download.breakOff()) {
                throw failure;
            }
            if (!(failure instanceof UncheckedIOException)) {
                LOG.warn("The backup of " + tenant + " broke off", Redacted.of(failure));
            }
        }
    }

    @POST
    @Path("{tenant}/restore")
    @Operation(summary = "Make a new tenant of a backup")
    public JsonNode restore(String tenant, InputStream body) throws IOException {
        // Closing reads what is left: most clients see no answer before they have sent everything.
        try (body) {
            return restoreFrom(body, tenant);
        }
    }

    private JsonNode restoreFrom(InputStream body, String tenant) {
        Restores.Request request =
                new Restores.Request(tenant, query.text("database"), query.flag("credentials", true));
        boolean dryRun = query.flag("dryRun", false);
        BackupReader file = new BackupReader(body);
        if (dryRun) {
            restores.check(file.manifest(), request);
        } else {
            inTurn(() -> restores.restore(file, request));
        }
        ObjectNode answer = Routes.success().put("tenantId", tenant);
        answer.putObject("backup")
                .put("tenantId", file.manifest().tenant())
                .put("time", file.manifest().time());
        return answer;
    }

    private void inTurn(Runnable transfer) {
        if (!slots.tryAcquire()) {
            throw new Refusal(
                    ErrorCode.CONTENDED, "This replica is busy with " + AT_ONCE + " backups or restores; try again");
        }
        try {
            transfer.run();
        } finally {
            slots.release();
        }
    }
}
