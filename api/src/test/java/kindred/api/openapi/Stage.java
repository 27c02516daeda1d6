package kindred.api.openapi;

import static kindred.api.testing.Api.ok;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import kindred.api.testing.Acme;
import kindred.api.testing.Api;
import kindred.api.testing.Route;
import kindred.api.testing.Target;

/** {@link Acme} with everything else that the examples name: a spare client, a key, an activity, an export and a file. */
public final class Stage {
    private static final Set<String> CONFIGURING = Set.of("Tenants", "Configuration", "Lookups and dictionaries");

    private static final String UNFINISHED_TASK = "5e2d7a90-31c4-4b8f-a6d2-c07f19e3b845";

    public final Acme acme = new Acme();

    private final List<String> waitingImports = new ArrayList<>();

    public Stage() throws IOException {
        JsonNode client = ok(Api.operator()
                .body(Call.example(Route.named("createClient")).body())
                .post(acme.tenant.url() + "/clients"));
        acme.name("crm-load-5d1c0b7e92a4f368", client.get("clientId").asText());
        acme.name("the-secret", client.get("clientSecret").asText());
        acme.name(
                "6f1e9c3a7b2d4058",
                acme.tenant
                        .newReconcileKey("{\"name\":\"Marketing\"}")
                        .get("id")
                        .asText());
        acme.name(
                "Qe51bb0T",
                ok(acme.tenant
                                .admin()
                                .body(acme.real(
                                        Call.example(Route.named("addActivity")).body()))
                                .post("/activities"))
                        .get("uri")
                        .asText());
        acme.name(
                "0b6f3c52-7d1e-4c0a-9a57-2f1d8e4b6a10",
                ok(Api.operator().post("/jobs/export/" + acme.tenant.id() + "/entities"))
                        .at("/taskIds/0")
                        .asText());
        Path storage = Target.current().storage();
        Files.writeString(
                Files.createDirectories(storage.resolve(acme.tenant.id()).resolve("leads"))
                        .resolve("march.json"),
                Acme.person("lead-1", "Ines", "Duarte") + "\n");
        acme.name(
                "7c1f4e88-2a6b-4d09-b3e5-91d0a4c6f272",
                ok(Api.operator()
                                .body(Call.example(Route.named("analyzeMatchRules"))
                                        .body())
                                .post("/tools/" + acme.tenant.id() + "/analyzeMatchRules/v2"))
                        .at("/profiling/id")
                        .asText());
        acme.settle();
    }

    /** Reads come first and deletions last, so that each finds what it names. */
    public static List<Route> routes() {
        List<String> verbs = List.of("GET", "POST", "PUT", "DELETE");
        return Route.all().stream()
                .sorted(Comparator.comparing((Route route) -> verbs.indexOf(route.verb()))
                        .thenComparing(Route::path))
                .toList();
    }

    /** A route that needs an unfinished task gets an import that waits for the rest of its file. */
    public void prepareFor(Route route) {
        if (Call.example(route).parameters().containsValue(UNFINISHED_TASK)) {
            String file = Call.example(Route.named("importFile")).body();
            String header = file.substring(0, file.indexOf('\n') + 1);
            String id = ok(acme.tenant.admin().body(header).post("/imports?size=" + file.length()))
                    .at("/0/id")
                    .asText();
            acme.name(UNFINISHED_TASK, id);
            waitingImports.add(id);
        }
    }

    public HttpResponse<byte[]> sendAsAdmin(Call call) {
        return call.with("tenant", acme.tenant.id()).send(acme, acme.tenant.token("admin"));
    }

    /** Undoes what calls of the route may have done. */
    public void tidyAfter(Route route) {
        // One that has finished meanwhile refuses, which is as good.
        waitingImports.forEach(id -> Api.operator().put("/jobs/" + acme.tenant.id() + "/tasks/" + id + "/_stop"));
        waitingImports.clear();
        if (!route.verb().equals("GET")) {
            if (CONFIGURING.contains(route.tag())) {
                acme.configure();
            }
            acme.restock();
        }
    }

    public List<JsonNode> failedTasks() {
        return acme.tasks("/history?max=1000")
                .valueStream()
                .filter(task -> task.path("status").asText().equals("FAILED"))
                .toList();
    }
}
