package kindred.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import kindred.benchmarks.people.Rules;
import kindred.benchmarks.product.Tenant;
import kindred.model.json.Json;

/** Simulates, on the whole large tenant, a draft in which the suspect rule merges. */
final class Simulating {
    private static final int LONGEST_SECONDS = 1_800;

    private Simulating() {}

    static List<Figure> measure(Load load) throws InterruptedException {
        Tenant tenant = load.tenant();
        ObjectNode draft = Rules.configuration();
        for (JsonNode group : draft.at("/entityTypes/0/matchGroups")) {
            ((ObjectNode) group).put("type", "automatic");
        }
        Stopwatch watch = new Stopwatch();
        JsonNode task = Json.read(tenant.post("configuration/_simulate", Json.write(draft)))
                .path(0);
        String path = "/reltio/" + tenant.id() + "/tasks/" + task.required("id").asText();
        while (!task.path("status").asText().equals("COMPLETED")) {
            if (task.hasNonNull("endTime")) {
                throw new IllegalStateException("The simulation did not complete: " + task);
            }
            if (watch.seconds() > LONGEST_SECONDS) {
                tenant.server().api().put(path + "/_stop", Json.object());
            }
            Thread.sleep(250);
            task = Json.read(tenant.server().api().get(path));
        }
        double seconds = watch.seconds();
        JsonNode report = task.requiredAt("/currentState/report");
        long entities = load.people().size() - load.merges();
        long simulated = report.at("/coverage/subjects").asLong();
        return List.of(Figure.of(
                        "Simulating a draft on all data",
                        Figure.rate(load.people().size(), seconds))
                .checked("%,d of %,d entities matched; %,d merges gained"
                        .formatted(
                                simulated,
                                entities,
                                report.required("mergesGained").asLong()))
                .beside("load %.1f s; %.2f ×".formatted(load.settled(), seconds / load.settled()))
                .target("≤ the load", seconds <= load.settled() && simulated == entities));
    }
}
