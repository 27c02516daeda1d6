package kindred.pipeline.match;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.engine.GroupStatus;
import kindred.engine.Phrases;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import kindred.model.tenant.MarkRemoval;
import kindred.model.tenant.MatchStrategy;
import kindred.pipeline.feed.Message;
import kindred.pipeline.read.Collisions;
import kindred.pipeline.read.EntityReads;
import kindred.pipeline.read.Groups;
import kindred.pipeline.read.PotentialMatches;
import kindred.pipeline.read.TenantStatus;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.store.Pair;
import kindred.store.TokenSet;
import org.junit.jupiter.api.Test;

class MatcherTest {
    private static final String EMAIL = "{'exact':[@Email]}";
    private static final String NAME = "{'exact':[@First,@Last],'exactOrNull':[@Suffix]}";

    @Test
    void mergesCascadeThroughValuesThatNoSingleRecordHas() {
        Bench bench =
                new Bench(new Model().automatic("Email", EMAIL).automatic("PhoneAndLast", "{'exact':[@Phone,@Last]}"));
        bench.load(person("c", "Phone=111", "Last=Okafor"));
        ObjectId oldest = bench.id("c");

        List<Entity> posted = bench.post(List.of(
                person("a", "Email=a@example.com", "Phone=111"), person("b", "Email=a@example.com", "Last=Okafor")));
        bench.settle();

        assertThat(bench.entities("a", "b", "c")).containsOnly("a+b+c");
        assertThat(posted)
                .allSatisfy(loser -> assertThat(new EntityReads(bench.transactions)
                                .byId(bench.tenant(), loser.id())
                                .entity()
                                .id())
                        .isEqualTo(oldest));
    }

    @Test
    void aBatchOfLargeEntitiesIsShorterAndNoneIsLeftOut() {
        Bench bench = new Bench(new Model().automatic("Email", EMAIL));
        Matcher matcher = new Matcher(bench, bench.transactions, bench.monitor, 1, 1_000, new BatchWeight(100_000));
        LongSupplier queued =
                () -> bench.read(session -> session.queue().backlog().size());

        bench.post(IntStream.range(0, 100)
                .mapToObj(i -> person("small" + i, "Email=s" + i))
                .toList());
        matcher.matchBatch(bench.tenant(), "Person");
        assertThat(queued.getAsLong()).isZero();

        bench.post(IntStream.range(0, 100)
                .mapToObj(i -> person("large" + i, "Email=e" + i % 50, "Town=" + "x".repeat(2_500)))
                .toList());
        matcher.matchBatch(bench.tenant(), "Person");
        assertThat(queued.getAsLong()).isBetween(60L, 80L);
        while (queued.getAsLong() > 0) {
            matcher.matchBatch(bench.tenant(), "Person");
        }
        assertThat(bench.entities("large0", "large50", "large49", "large99"))
                .containsOnly("large0+large50", "large49+large99");
    }

    @Test
    void juniorAndSeniorNeverMeetThroughAPlainName() {
        Bench bench = new Bench(new Model().automatic("Name", NAME));

        bench.load(
                person("jr", "First=John", "Last=Smith", "Suffix=Jr"),
                person("sr", "First=John", "Last=Smith", "Suffix=Sr"),
                person("plain", "First=John", "Last=Smith"));

        assertThat(bench.entities("jr", "sr")).containsOnly("jr+plain", "sr");
    }

    @Test
    void aMergeSaysWhichRulesAndConfigurationMadeIt() {
        Bench bench = new Bench(new Model());
        bench.configure(new Model().automatic("Email", EMAIL).suspect("Town", "{'exact':[@Town]}"));
        List<Entity> posted =
                bench.post(List.of(person("a", "Email=x", "Town=Leeds"), person("b", "Email=x", "Town=Leeds")));
        bench.events();

        List<Message> events = bench.settle().events();

        assertThat(events)
                .extracting(event -> event.body().path("type").asText())
                .containsExactly("ENTITY_CHANGED", "ENTITIES_MERGED", "ENTITY_LOST_MERGE");
        String winner = posted.get(0).id().entityUri();
        assertThat(events.get(1).body().toString())
                .isEqualTo("""
                {"type":"ENTITIES_MERGED","uris":["%s","%s"],"matchRules":["%s"],"mergeType":"ENTITIES_MERGED","configurationVersion":2}""".formatted(winner, posted.get(1).id().entityUri(), Model.group("Email")));
        assertThat(events.get(1).key()).isEqualTo(posted.get(0).id().toString());
        assertThat(events.get(2).body().path("winner").asText()).isEqualTo(winner);
        assertThat(events.get(2).body().at("/object/crosswalks")).hasSize(1);
    }

    @Test
    void aNegativeRuleTurnsAMergeIntoAPotentialMatch() {
        Bench bench = new Bench(new Model().automatic("Email", EMAIL).negative("TaxId", "{'notExactSame':[@TaxId]}"));

        bench.load(person("a", "Email=x", "TaxId=1"), person("b", "Email=x", "TaxId=2"));

        Pair pair = new PotentialMatches(bench.transactions)
                .of(bench.tenant(), bench.id("a"), 1, false)
                .matches()
                .get(0)
                .lastHop();
        assertThat(pair.rules()).extracting(RuleScore::uri).containsExactly(Model.group("Email"));
        assertThat(pair.negativeRules()).containsExactly(Model.group("TaxId"));
    }

    @Test
    void aPotentialMatchIsAnnouncedOnceAndGoesWithItsEvidence() {
        Bench bench = new Bench(new Model().suspect("Email", EMAIL));
        bench.load(person("a", "Email=x"), person("b", "Email=x"));
        assertThat(bench.eventTypes())
                .endsWith("POTENTIAL_MATCHES_FOUND", "ENTITIES_MATCHES_CHANGED", "ENTITIES_MATCHES_CHANGED");

        bench.load(person("b", "Email=x", "Town=Leeds"));
        assertThat(bench.eventTypes()).containsExactly("ENTITY_CHANGED");
        assertThat(bench.review()).containsOnly("a~b");

        bench.load(person("b", "Email=y"));
        assertThat(bench.eventTypes())
                .containsExactly(
                        "ENTITY_CHANGED",
                        "POTENTIAL_MATCHES_REMOVED",
                        "ENTITIES_MATCHES_CHANGED",
                        "ENTITIES_MATCHES_CHANGED");
        assertThat(bench.review()).isEmpty();
    }

    @Test
    void aLinkRulePublishesAndStoresNothing() {
        Bench bench =
                new Bench(new Model().group(Model.PERSON, "Family", "'type':'RELATIVES','rule':{'exact':[@Last]}"));

        bench.load(person("a", "Last=Okafor"), person("b", "Last=Okafor"));

        assertThat(bench.eventTypes()).containsExactly("ENTITY_CREATED", "ENTITY_CREATED", "POTENTIAL_LINK_FOUND");
        assertThat(bench.review()).isEmpty();
    }

    @Test
    void aGroupingRuleConnectsWithoutMerging() {
        Bench bench = new Bench(
                new Model().group(Model.PERSON, "Household", "'type':'automatic_grouping','rule':{'exact':[@Phone]}"));

        bench.load(
                person("a", "Phone=1"),
                person("b", "Phone=1", "Phone=2"),
                person("c", "Phone=2"),
                person("d", "Phone=3"),
                person("e", "Phone=3"),
                person("f", "Phone=4"));

        Groups groups = new Groups(bench.transactions);
        Function<Groups.Group, List<String>> names = group -> group.members().stream()
                .map(member -> Bench.name(member.entity()))
                .toList();
        assertThat(groups.of(bench.tenant(), bench.id("c"))).map(names).containsExactly(List.of("a", "b", "c"));
        assertThat(groups.of(bench.tenant(), bench.id("f"))).isEmpty();
        List<Groups.Group> paged = new ArrayList<>();
        for (ObjectId after = new ObjectId(0); after != null; ) {
            Groups.Page page = groups.page(bench.tenant(), Model.group("Household"), after, 1);
            paged.addAll(page.groups());
            after = page.next();
        }
        assertThat(paged).map(names).containsExactly(List.of("a", "b", "c"), List.of("d", "e"));
        assertThat(bench.review()).isEmpty();
    }

    @Test
    void manyCopiesInOneBatchNeverOverCollide() {
        Bench bench = new Bench(new Model().automatic("Email", EMAIL), Bench.limits(3, 200));

        bench.load(IntStream.range(0, 100)
                .mapToObj(i -> person("k" + i, "Email=x"))
                .toArray(Post[]::new));

        assertThat(bench.entity("k0").contributors()).hasSize(100);
    }

    @Test
    void anOverCollisionedPhraseFindsNothingUntilItsCountFalls() {
        Bench bench = new Bench(
                new Model().automatic("PhoneAndLast", "{'exact':[@Phone,@Last],'ignoreInToken':[@Last]}"),
                Bench.limits(3, 200));
        bench.load(
                person("a", "Phone=1", "Last=A"),
                person("b", "Phone=1", "Last=B"),
                person("c", "Phone=1", "Last=C"),
                person("twin", "Phone=1", "Last=A"));
        assertThat(bench.entities("a", "twin")).containsOnly("a", "twin");
        assertThat(new Collisions(bench.transactions)
                        .page(bench.tenant(), Long.MIN_VALUE, 10)
                        .collisions())
                .singleElement()
                .returns("1", Collisions.Collision::phrase)
                .returns(4L, Collisions.Collision::count);

        bench.load(person("c", "Phone=2", "Last=C"));

        assertThat(bench.entities("a", "twin")).containsOnly("a+twin");
    }

    @Test
    void anEntityAtItsSizeLimitSendsFurtherMergesToReview() {
        Bench bench = new Bench(new Model().automatic("Email", EMAIL), Bench.limits(300, 2));

        bench.load(person("a", "Email=x"), person("b", "Email=x"), person("c", "Email=x"));

        assertThat(bench.review()).containsOnly("a+b~c");
        assertThat(bench.eventTypes()).containsOnlyOnce("ENTITIES_MERGE_FAILED");
    }

    @Test
    void aRecordThatCannotBeReadIsParkedAndTheRestGoOn() {
        Bench bench = new Bench(new Model().automatic("Email", EMAIL));
        List<Entity> posted = bench.post(
                List.of(person("a", "Email=x"), person("bad", "Email=rare@example.com"), person("b", "Email=x")));
        bench.sql("UPDATE {t}.record SET body = rtrim(body, '}') WHERE body LIKE '%rare@%'");

        TenantStatus.Troubled parked = new TenantStatus(bench.settle().transactions, false)
                .report(bench.tenant())
                .parked();

        assertThat(bench.entities("a")).containsOnly("a+b");
        assertThat(parked.sample()).singleElement().satisfies(set -> {
            assertThat(set.entity().id()).isEqualTo(posted.get(1).id());
            assertThat(set.trouble()).startsWith("Matching failed").doesNotContain("rare@");
        });
    }

    @Test
    void aRecordWhoseResultTheDatabaseRefusesIsParkedUntilItIsWrittenAgain() {
        Bench bench = new Bench(new Model().automatic("Email", EMAIL));
        bench.sql("ALTER TABLE {t}.token ADD CHECK (hash <> " + Phrases.hash("Person", "poison") + ")");
        TenantStatus status = new TenantStatus(bench.transactions, false);

        bench.load(person("a", "Email=x"), person("bad", "Email=poison"), person("b", "Email=x"));
        assertThat(bench.entities("a")).containsOnly("a+b");
        assertThat(status.report(bench.tenant()).parked().count()).isEqualTo(1);

        bench.load(person("bad", "Email=y"));
        assertThat(status.report(bench.tenant()).parked().count()).isZero();
    }

    @Test
    void omittedPhrasesAreReported() {
        Bench bench = new Bench(new Model().automatic("Both", "{'exact':[@Email,@Phone]}"));

        bench.load(person(
                "a",
                IntStream.range(0, 40)
                        .boxed()
                        .flatMap(i -> Stream.of("Email=e" + i, "Phone=" + i))
                        .toArray(String[]::new)));

        assertThat(new TenantStatus(bench.transactions, false)
                        .report(bench.tenant())
                        .incomplete()
                        .sample())
                .extracting(TokenSet::trouble)
                .containsExactly(Model.group("Both") + ": PHRASES_OMITTED");
    }

    @Test
    void onTheFlyARecordNeverBecomesAnEntityOfItsOwn() {
        Bench bench = new Bench(new Model().automatic("Email", EMAIL), Bench.strategy(MatchStrategy.INCREMENTAL));
        ObjectId first = bench.post(person("a", "Email=x"));

        List<Entity> posted =
                bench.post(List.of(person("b", "Email=x"), person("c", "Email=y"), person("d", "Email=y")));

        assertThat(posted).extracting(Entity::id).containsExactly(first, bench.id("c"), bench.id("c"));
        assertThat(bench.queued()).isEmpty();
        assertThat(bench.events())
                .extracting(event -> event.body()
                        .path("mergeType")
                        .asText(event.body().path("type").asText()))
                .containsExactly(
                        "ENTITY_CREATED",
                        "ENTITY_CREATED",
                        "ENTITY_CHANGED",
                        "ENTITIES_MERGED_ON_THE_FLY",
                        "ENTITY_CHANGED",
                        "ENTITIES_MERGED_ON_THE_FLY");
    }

    @Test
    void theEntityTypeOverrulesTheStrategyOnMergingOnTheFly() {
        Bench bench = new Bench(
                new Model().automatic("Email", EMAIL).with(Model.PERSON, "'matchBeforeCreate':false"),
                Bench.strategy(MatchStrategy.INCREMENTAL));

        assertThat(bench.post(person("a", "Email=x"))).isNotEqualTo(bench.post(person("b", "Email=x")));
        assertThat(bench.settle().entities("a")).containsOnly("a+b");
    }

    @Test
    void onRequestKeepsTokensAndNoneDoesNot() {
        for (MatchStrategy strategy : List.of(MatchStrategy.ON_REQUEST, MatchStrategy.NONE)) {
            Bench bench = new Bench(
                    new Model().automatic("Email", EMAIL).suspect("Town", "{'exact':[@Town]}"),
                    Bench.strategy(strategy));

            bench.load(person("a", "Email=x"), person("b", "Email=x", "Town=Leeds"), person("c", "Town=Leeds"));

            assertThat(bench.entities("a", "b")).containsOnly("a", "b");
            assertThat(bench.review()).isEmpty();
            assertThat(new PotentialMatches(bench.transactions)
                            .of(bench.tenant(), bench.id("b"), 1, true)
                            .matches())
                    .hasSize(strategy == MatchStrategy.NONE ? 0 : 2);
        }
    }

    @Test
    void aCostlyRuleIsFlaggedAndBypassedOnlyIfTheTenantWantsThat() {
        for (boolean autoBypass : List.of(false, true)) {
            Bench bench = new Bench(
                    new Model().suspect("Town", "{'exact':[@Town]}").automatic("Email", EMAIL),
                    Bench.settings(MatchStrategy.INCREMENTAL_V2, 5, 200, MarkRemoval.NONE, autoBypass));

            bench.load(IntStream.range(0, 1000)
                    .mapToObj(i -> person("k" + i, "Email=e" + i, "Town=" + (i < 30 ? "Leeds" : "t" + i)))
                    .toArray(Post[]::new));

            assertThat(bench.tenant().rules().groups())
                    .filteredOn(GroupStatus::bypassed)
                    .extracting(GroupStatus::uri)
                    .isEqualTo(autoBypass ? List.of(Model.group("Town")) : List.of());
            if (!autoBypass) {
                assertThat(bench.monitor.flags(bench.tenant()))
                        .containsExactly(new RuleMonitor.Finding(
                                Model.group("Town"), RuleMonitor.Symptom.OVER_COLLISIONED_PHRASES));
            }
        }
    }
}
