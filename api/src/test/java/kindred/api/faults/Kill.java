package kindred.api.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;

/** {@code kill -9} of the matching replica, with merges stored but not committed and its writers' commits under way. */
record Kill() implements Fault {
    @Override
    public Set<HttpDoor.Setback> strike(Trial trial, Load load) throws Exception {
        Cluster cluster = trial.cluster();
        Replica victim;
        String transaction;
        try (Hold batch = new Hold(cluster, Hold.Point.BATCH)) {
            victim = batch.awaitHeld();
            try (Hold commits = new Hold(cluster, Hold.Point.COMMIT)) {
                commits.awaitRequests(load, victim);
                assertThat(batch.held()).containsExactly(victim);
                transaction = batch.transactions().get(0);
                victim.kill();
                assertThat(victim.awaitExit()).isEqualTo(137);
            }
        }
        HttpDoor.Setback cutOff = new HttpDoor.Setback(victim, HttpDoor.Kind.UNANSWERED);
        load.await("a writer to lose its answer", () -> load.setbacks().contains(cutOff));
        cluster.withdraw(victim);
        load.await(
                "the batch to be rolled back",
                () -> cluster.postgres()
                        .run("SELECT pg_xact_status('" + transaction + "')")
                        .contains("aborted"));
        Replica survivor = cluster.otherThan(victim);
        if (!survivor.has("matcher")) {
            cluster.replaceTheDead();
        }
        return Set.of(cutOff);
    }
}
