package kindred.pipeline.match;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import kindred.model.entity.ObjectId;
import kindred.model.wire.EntityView;
import kindred.pipeline.feed.Message;
import kindred.pipeline.match.Oracle.Cluster;
import kindred.pipeline.read.EntityReads;
import kindred.pipeline.testing.Bench;

/** Follows a tenant's events as a consumer would, and holds them and the stored state to the guarantees. */
final class Audit {
    private final Bench bench;
    private final Oracle oracle;
    private final Map<String, Cluster> entities = new HashMap<>();
    private final Map<String, Cluster> beforeLastChange = new HashMap<>();
    private final Map<String, JsonNode> objects = new HashMap<>();
    private final Map<String, Long> versions = new HashMap<>();

    Audit(Bench bench, Oracle oracle) {
        this.bench = bench;
        this.oracle = oracle;
    }

    /** Guarantee 3: every merge held between the two entities as they stood. */
    void followEvents() {
        for (Message event : bench.events()) {
            String uri = event.headers().get("sourceObjectUri");
            switch (event.headers().get("eventType")) {
                case "ENTITY_CREATED", "ENTITY_CHANGED" -> {
                    long version = Long.parseLong(event.headers().get("objectVersion"));
                    assertThat(version).as("versions rise").isGreaterThan(versions.getOrDefault(uri, 0L));
                    if (entities.containsKey(uri)) {
                        assertThat(version).as("no version is skipped").isEqualTo(versions.get(uri) + 1);
                    }
                    objects.put(uri, event.body().path("object"));
                    versions.put(uri, version);
                    beforeLastChange.put(
                            uri, entities.put(uri, Cluster.of(event.body().path("object"))));
                }
                case "ENTITIES_MERGED" -> {
                    Cluster winner = beforeLastChange.get(uri);
                    Cluster loser = entities.remove(event.body().at("/uris/1").asText());
                    if (!event.body().path("mergeType").asText().equals("ENTITIES_MERGED_MANUALLY")) {
                        assertThat(oracle.merges(winner, loser))
                                .as("%s may merge with %s", winner, loser)
                                .isTrue();
                    }
                    assertThat(entities.get(uri)).isEqualTo(winner.plus(loser));
                }
                case "ENTITY_REMOVED" -> assertThat(entities.remove(uri)).isNotNull();
                default -> {}
            }
        }
    }

    /** Guarantee 4: nothing is left to merge, the review queue is exact, and every record is whole in one entity. */
    Set<String> checkSettled(Map<String, Cluster> records, BiPredicate<Cluster, Cluster> candidates) {
        followEvents();
        List<Cluster> all = List.copyOf(entities.values());
        assertThat(all.stream().flatMap(entity -> entity.keys().stream()))
                .containsExactlyInAnyOrderElementsOf(records.keySet());
        Set<String> review = new HashSet<>();
        for (Cluster one : all) {
            assertThat(one)
                    .isEqualTo(one.keys().stream()
                            .map(records::get)
                            .reduce(Cluster::plus)
                            .orElseThrow());
            for (Cluster other : all) {
                if (one.name().compareTo(other.name()) < 0 && candidates.test(one, other)) {
                    assertThat(oracle.merges(one, other))
                            .as("%s is left to merge with %s", one, other)
                            .isFalse();
                    if (oracle.queues(one, other)) {
                        review.add(one.name() + "~" + other.name());
                    }
                }
            }
        }
        // A pair may outlive its last usable phrase until the next re-match, but none may be missing or unfounded.
        Map<String, Cluster> byName = all.stream().collect(Collectors.toMap(Cluster::name, entity -> entity));
        assertThat(bench.review())
                .containsAll(review)
                .allMatch(pair -> oracle.queues(
                        byName.get(pair.substring(0, pair.indexOf('~'))),
                        byName.get(pair.substring(pair.indexOf('~') + 1))));
        assertThat(bench.entities(all.stream()
                        .map(entity -> entity.keys().iterator().next())
                        .toArray(String[]::new)))
                .isEqualTo(byName.keySet());
        new EntityReads(bench.transactions)
                .holding(
                        bench.tenant(),
                        entities.keySet().stream()
                                .map(uri -> ObjectId.parseEntityUri(uri).orElseThrow())
                                .toList())
                .values()
                .forEach(stored -> assertThat((JsonNode) bench.tenant().writer().write(stored, EntityView.FULL))
                        .as("a replay of the events")
                        .isEqualTo(objects.get(stored.entity().id().entityUri())));
        return byName.keySet();
    }

    Collection<Cluster> entities() {
        return entities.values();
    }
}
