package kindred.api.testing;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A tenant of one test's own. Its requests take paths relative to {@code /reltio/api/{tenant}}:
 *
 * <pre>{@code TestTenant.create().configure(json).writer().body(records).post("/entities")}</pre>
 */
public final class TestTenant {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final String id;
    private final Map<String, String> tokens = new ConcurrentHashMap<>();

    private TestTenant(String id) {
        this.id = id;
    }

    public static TestTenant create() {
        return create("{}");
    }

    public static TestTenant create(String physicalConfiguration) {
        return create("test" + COUNT.incrementAndGet(), physicalConfiguration);
    }

    public static TestTenant create(String id, String physicalConfiguration) {
        TestTenant tenant = new TestTenant(id);
        Api.ok(Api.operator().body(physicalConfiguration).put(tenant.url()));
        return tenant;
    }

    public String id() {
        return id;
    }

    /** The path of the tenant's physical configuration. */
    public String url() {
        return "/reltio/tenants/" + id;
    }

    /** Saves a business configuration, which must be accepted. */
    public TestTenant configure(String configuration) {
        Api.ok(admin().body(configuration).put("/configuration"));
        return this;
    }

    public RequestSpecification admin() {
        return as("admin");
    }

    public RequestSpecification writer() {
        return as("writer");
    }

    public RequestSpecification steward() {
        return as("steward");
    }

    public RequestSpecification reader() {
        return as("reader");
    }

    /** The token of a client that has just this role. */
    public String token(String role) {
        return tokens.computeIfAbsent(role, absent -> login(newClient(role)));
    }

    /** Makes a client, and answers its {@code clientId} and {@code clientSecret}. */
    public JsonNode newClient(String role) {
        return Api.ok(Api.operator()
                .body("{\"name\":\"%s\",\"roles\":[\"%s\"]}".formatted(role, role))
                .post(url() + "/clients"));
    }

    /** Makes a key, and answers its {@code id}, {@code url} and {@code draftUrl}. */
    public JsonNode newReconcileKey(String request) {
        return Api.ok(Api.operator().body(request).post(url() + "/reconcileKeys"));
    }

    public static String login(JsonNode client) {
        return Api.ok(Api.anonymous()
                        .auth()
                        .preemptive()
                        .basic(
                                client.get("clientId").asText(),
                                client.get("clientSecret").asText())
                        .post("/oauth/token?grant_type=client_credentials"))
                .get("access_token")
                .asText();
    }

    private RequestSpecification as(String role) {
        return Api.bearing(token(role)).basePath("/reltio/api/" + id);
    }
}
