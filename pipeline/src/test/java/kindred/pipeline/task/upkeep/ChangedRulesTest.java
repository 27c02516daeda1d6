package kindred.pipeline.task.upkeep;

import static kindred.pipeline.testing.Post.location;
import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.pipeline.match.Matcher;
import kindred.pipeline.match.StaleTokens;
import kindred.pipeline.read.TenantStatus;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Database;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.pipeline.testing.TaskBench;
import kindred.store.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rebuilds of only what has changed, and how the tenant knows what that is. */
class ChangedRulesTest {
    private static final Map<String, String> CHANGED_ONLY = Map.of(Rebuild.CHANGED_ONLY, "true");
    private static final List<String> RULES = List.of(
            "{'exact':[@Last,@Town]}",
            "{'exact':[@Last],'exactOrNull':[@Town]}",
            "{'fuzzy':[@Last],'exact':[@Town],'comparatorClass':'SoundexComparator'}",
            "{'exact':[@Town,@Address.Street]}",
            "{'exact':[@Address.Street,@Last],'ignoreInToken':[@Last]}");

    /** Every chunk runs on a new runner, as after a restart. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void endsLikeAFreshLoadWhateverIsWrittenSavedOrMatchedLateMeanwhile(long seed) {
        Random random = new Random(seed);
        Map<String, Post> posts = new LinkedHashMap<>();
        IntStream.range(0, 40).forEach(n -> posts.put("k" + n, someone(n, random)));
        Bench bench = new Bench(model(random, false)).load(posts.values().toArray(Post[]::new));
        Model newest = model(random, true);
        bench.configure(newest);
        TaskBench kit = new TaskBench(bench, new Rebuild(12));

        UUID id = kit.start(Rebuild.TYPE, CHANGED_ONLY);
        for (int round = 0; round < 4; round++) {
            kit.chunk(id);
            int n = random.nextInt(50);
            posts.put("k" + n, someone(n, random));
            bench.post(posts.get("k" + n));
            int mishap = random.nextInt(3);
            if (mishap == 0) {
                newest = model(random, true);
                bench.configure(newest);
            } else if (mishap == 1) {
                try (Matcher lagging = bench.matcher(5)) {
                    lagging.matchBatch(bench.at("", 1), "Person");
                }
            }
            bench.settle();
        }
        kit.complete(id);

        Bench fresh = new Bench(newest).load(posts.values().toArray(Post[]::new));
        assertThat(behind(bench)).isEmpty();
        assertThat(bench.review()).isEqualTo(fresh.review()).isNotEmpty();
        assertThat(posts.keySet())
                .allSatisfy(key -> assertThat(stored(bench, key)).isEqualTo(stored(fresh, key)));
        String postings = "SELECT hash::text FROM {t}.token ORDER BY 1";
        assertThat(rows(bench, postings)).isEqualTo(rows(fresh, postings));
    }

    @Test
    void leavesUnchangedTypesTokensAndPairsInPlace() {
        Bench bench = new Bench(twoTypes())
                .load(person("a", "Last=Lee", "Town=Rye"), person("b", "Last=Lee"), person("c", "Town=Rye"))
                .load(location("x", "Street=Elm"));
        TaskBench kit = new TaskBench(bench, new Rebuild(2));
        String tokens = "SELECT concat(xmin, ' ', hash, ' ', entity) FROM {t}.token";
        String pairs = "SELECT concat(xmin, ' ', first, ' ', second) FROM {t}.pair";
        List<String> tokensBefore = rows(bench, tokens);
        List<String> pairsBefore = rows(bench, pairs);

        bench.configure(twoTypes().attribute("Unread", "String"));
        assertThat(behind(bench)).isEmpty();
        assertThat(kit.complete(kit.start(Rebuild.TYPE, CHANGED_ONLY)).get("changedRules"))
                .isEmpty();
        assertThat(matchedIn(bench, "a")).isEqualTo(1);

        bench.configure(twoTypes().suspect("Town", "{'exact':[@Town]}"));
        assertThat(behind(bench)).isEqualTo(Map.of("Person", Set.of(Model.group("Town"))));
        UUID id = kit.start(Rebuild.TYPE, CHANGED_ONLY);
        assertThat(kit.complete(id).at("/changedRules/0").asText()).isEqualTo(Model.group("Town"));

        assertThat(kit.get(id).work().processed()).isEqualTo(3);
        assertThat(List.of(matchedIn(bench, "a"), matchedIn(bench, "x"))).containsExactly(3L, 1L);
        assertThat(rows(bench, tokens)).containsAll(tokensBefore).hasSize(tokensBefore.size() + 2);
        assertThat(rows(bench, pairs)).containsAll(pairsBefore).hasSize(2);
        assertThat(behind(bench)).isEmpty();
    }

    @Test
    void staysBehindUntilEveryEntityHasMetTheRules() {
        Bench bench = new Bench(twoTypes()).load(person("a", "Last=Lee"), person("b", "Last=Lee"));
        TaskBench kit = new TaskBench(bench, new Rebuild(10));
        bench.configure(new Model());
        bench.configure(twoTypes());
        assertThat(behind(bench))
                .as("nothing was matched under the version between")
                .isEmpty();

        bench.configure(new Model());
        bench.load(person("c", "Last=Lee")).configure(twoTypes());
        kit.complete(kit.start(Rebuild.TYPE, Map.of(EntityWalk.LIMIT, "2")));
        kit.complete(kit.start(Rebuild.TYPE, Map.of(), EntityWalk.only(List.of(bench.id("a")))));
        kit.complete(kit.start(Rebuild.TYPE, Map.of(EntityWalk.TYPE, "Location")));
        assertThat(behind(bench)).containsOnlyKeys("Person");
        kit.complete(kit.start(Rebuild.TYPE, Map.of()));
        assertThat(behind(bench)).isEmpty();
        assertThat(bench.review()).hasSize(3);

        bench.bypass("", Model.group("Last"));
        assertThat(behind(bench)).as("a change without a new version").containsOnlyKeys("Person");
        kit.complete(kit.start(Rebuild.TYPE, CHANGED_ONLY));
        assertThat(behind(bench)).isEmpty();
        assertThat(bench.review()).isEmpty();
    }

    @Test
    void judgesTokensFromBeforeTheMigrationByTheirVersion() {
        Bench bench = new Bench(twoTypes()).load(person("a", "Last=Lee", "Town=Rye"), person("b", "Town=Rye"));
        bench.sql("""
                DROP TABLE {t}.token_basis, {t}.token_stamp; DROP FUNCTION {t}.count_unstamped CASCADE;
                DROP SEQUENCE {t}.unstamped_change; DELETE FROM {t}.flyway_schema_history WHERE version::int >= 6""");
        new Store(Database.POOL).migrate(bench.tenant().schema());
        assertThat(behind(bench)).isEmpty();

        bench.configure(twoTypes().suspect("Town", "{'exact':[@Town]}"));
        assertThat(behind(bench)).containsOnlyKeys("Person");
        TaskBench kit = new TaskBench(bench, new Rebuild(10));
        kit.complete(kit.start(Rebuild.TYPE, CHANGED_ONLY));

        assertThat(behind(bench)).isEmpty();
        assertThat(bench.review()).containsExactly("a~b");
    }

    private static Model twoTypes() {
        return new Model()
                .suspect("Last", "{'exact':[@Last]}")
                .group(Model.LOCATION, "Street", "'type':'suspect','rule':{'exact':[@Street]}");
    }

    private static Model model(Random random, boolean merging) {
        Model model = merging ? new Model().automatic("Email", "{'exact':[@Email]}") : new Model();
        for (int n = random.nextInt(2); n < 2; n++) {
            model.suspect("R" + n, RULES.get(random.nextInt(RULES.size())));
        }
        return model;
    }

    /** A key keeps its e-mail address, since a merge that an old address made would stay. */
    private static Post someone(int n, Random random) {
        int street = random.nextInt(5);
        String last = List.of("Smith", "Smyth", "Lee", "Leigh", "Okafor").get(random.nextInt(5));
        return person("k" + n, "Email=m" + n % 33, "Last=" + last, "Town=t" + random.nextInt(4))
                .at("s" + street, "Street=s" + street);
    }

    private static Map<String, Set<String>> behind(Bench bench) {
        return new TenantStatus(bench.transactions, false)
                .behind(bench.tenant()).stream()
                        .collect(Collectors.toMap(StaleTokens::type, StaleTokens::changedRules));
    }

    private static long matchedIn(Bench bench, String key) {
        ObjectId id = bench.id(key);
        return bench.read(session -> session.tokens().of(id).orElseThrow().configurationVersion());
    }

    /** The entity's records, its tokens, and the rules and score of each of its pairs. */
    private static List<Object> stored(Bench bench, String key) {
        Entity entity = bench.entity(key);
        return bench.read(session -> List.of(
                Bench.name(entity),
                Arrays.toString(session.tokens().of(entity.id()).orElseThrow().hashes()),
                session.pairs().of(List.of(entity.id())).stream()
                        .map(pair -> pair.rules() + " " + pair.score())
                        .sorted()
                        .toList()));
    }

    private static List<String> rows(Bench bench, String query) {
        try (Connection connection = Database.POOL.getConnection();
                Statement statement = connection.createStatement();
                ResultSet found = statement.executeQuery(
                        query.replace("{t}", bench.tenant().schema()))) {
            List<String> rows = new ArrayList<>();
            while (found.next()) {
                rows.add(found.getString(1));
            }
            return rows;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
