package kindred.api.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** While one replica is in the middle of a batch, the other saves a further rule and revokes a client. */
record ConfigurationChange() implements Fault {
    @Override
    public Set<HttpDoor.Setback> strike(Trial trial, Load load) throws Exception {
        Cluster cluster = trial.cluster();
        Replica saver;
        int before;
        try (Hold batch = new Hold(cluster, Hold.Point.BATCH)) {
            saver = cluster.otherThan(batch.awaitHeld());
            saver.call("PUT", "/reltio/api/" + trial.tenant() + "/configuration?rebuild=true", Rules.second());
            before = trial.feed().read(saver).size();
        }
        revoke(trial, saver);
        load.await(
                "the new rule to merge a record that came after it",
                () -> mergesOfNewRecords(trial.feed().read(saver), before).stream()
                        .anyMatch(merge -> merge.rules().contains(Rules.BADGE)));
        assertThat(mergesOfNewRecords(trial.feed().read(saver), before))
                .allMatch(
                        merge -> merge.body().path("configurationVersion").asInt() == 2,
                        "made under the new configuration");
        saver.call("PUT", "/reltio/api/" + trial.twin() + "/configuration?rebuild=true", Rules.second());
        return Set.of();
    }

    /** Those whose loser was created after so many events. */
    private static List<Published> mergesOfNewRecords(List<Published> feed, int before) {
        List<Published> since = feed.subList(before, feed.size());
        Set<String> created = since.stream()
                .filter(event -> event.is("ENTITY_CREATED"))
                .map(Published::subject)
                .collect(Collectors.toSet());
        return since.stream()
                .filter(event -> event.is("ENTITIES_MERGED")
                        && created.contains(event.uris().get(1)))
                .toList();
    }

    private static void revoke(Trial trial, Replica saver) throws Exception {
        Replica other = trial.cluster().otherThan(saver);
        JsonNode client = trial.newClient();
        String token = saver.logIn(client);
        assertThat(other.status("/reltio/me", token)).isEqualTo(200);
        saver.call(
                "DELETE",
                "/reltio/tenants/" + trial.tenant() + "/clients/"
                        + client.path("clientId").asText(),
                "");
        assertThat(other.status("/reltio/me", token)).isEqualTo(401);
        assertThat(saver.status("/reltio/me", token)).isEqualTo(401);
    }
}
