package kindred.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import javax.sql.DataSource;
import kindred.api.access.Caller;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.tenants.database.ControlDatabase;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Routes that exist only in tests, to reach what no real route should do. */
@Path(Routes.TENANT)
class ProbeResource {
    private static final String HANG_UP = "select pg_terminate_backend(pg_backend_pid()), pg_sleep(5)";

    private final Query query;
    private final Caller caller;
    private final DataSource dataSource;
    private final ControlDatabase control;

    ProbeResource(Query query, Caller caller, DataSource dataSource, ControlDatabase control) {
        this.query = query;
        this.caller = caller;
        this.dataSource = dataSource;
        this.control = control;
    }

    @POST
    @Path("probe/echo")
    @Needs(Role.READER)
    @Operation(hidden = true)
    public Map<String, Object> echo(@QueryParam("typed") int typed, byte[] body) {
        return Map.of("bytes", body.length, "uri", query.text("uri").orElse(""), "caller", caller.name());
    }

    @POST
    @Path("probe/csv")
    @Consumes("text/csv")
    @Needs(Role.READER)
    @Operation(hidden = true)
    public int csv(byte[] body) {
        return body.length;
    }

    @GET
    @Path("probe/undeclared")
    @Operation(hidden = true)
    public JsonNode undeclared() {
        return Routes.success();
    }

    @POST
    @Path("probe/crash")
    @Needs(Role.READER)
    @Operation(hidden = true)
    public JsonNode crash(byte[] body) {
        String value = new String(body, UTF_8);
        throw new IllegalStateException(value, new NumberFormatException(value));
    }

    @GET
    @Path("probe/lostJdbcConnection")
    @Needs(Role.READER)
    @Operation(hidden = true)
    public boolean lostJdbcConnection() {
        try (Connection connection = dataSource.getConnection();
                Statement statement = connection.createStatement()) {
            return statement.execute(HANG_UP);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @GET
    @Path("probe/lostReactiveConnection")
    @Needs(Role.READER)
    @Operation(hidden = true)
    public int lostReactiveConnection() {
        return control.read(session -> session.createNativeQuery(HANG_UP).getResultList())
                .size();
    }
}
