package kindred.api.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import kindred.model.json.Json;

/**
 * All that a tenant holds.
 *
 * @param pairs the potential matches, each as the URIs of its sides
 */
record Stored(List<Golden> entities, List<Set<String>> pairs) {
    /** Through the search index, which therefore has to have survived too. */
    static Stored read(Replica replica, String tenant) throws IOException, InterruptedException {
        String api = "/reltio/api/" + tenant;
        List<Golden> entities = new ArrayList<>();
        JsonNode page = replica.call(
                "POST",
                api + "/entities/_scan?filter=exists(type)&select=attributes,crosswalks,version&max=1000",
                "{}");
        while (!page.path("objects").isEmpty()) {
            page.path("objects")
                    .forEach(entity -> entities.add(
                            Golden.of(entity, entity.required("version").asLong())));
            ObjectNode next = Json.object().set("cursor", page.path("cursor"));
            page = replica.call("POST", api + "/entities/_scan?max=1000", next.toString());
        }
        List<Set<String>> pairs = new ArrayList<>();
        String cursor = "";
        do {
            page = replica.get(api + "/potentialMatches?max=1000&cursor=" + cursor);
            page.path("pairs")
                    .forEach(pair -> pairs.add(Set.of(
                            pair.path("first").asText(), pair.path("second").asText())));
            cursor = page.path("cursor").asText("");
        } while (!cursor.isEmpty());
        assertThat(page.path("total").asInt())
                .as("the kept count of potential matches")
                .isEqualTo(pairs.size());
        return new Stored(entities, pairs);
    }

    List<Posting> records() {
        return entities.stream().flatMap(entity -> entity.records().stream()).toList();
    }

    /** The entities without their ids. */
    List<Set<String>> partition() {
        return entities.stream().map(Golden::keys).toList();
    }

    /** The potential matches without ids. A side that is no entity has no keys. */
    List<List<Set<String>>> pairedKeys() {
        Map<String, Set<String>> keys = entities.stream().collect(Collectors.toMap(Golden::uri, Golden::keys));
        return pairs.stream()
                .map(pair -> pair.stream()
                        .map(uri -> keys.getOrDefault(uri, Set.of()))
                        .sorted(Comparator.comparing(side -> new TreeSet<>(side).toString()))
                        .toList())
                .toList();
    }
}
