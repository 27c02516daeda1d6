package kindred.pipeline.ingest;

import static kindred.pipeline.testing.Post.location;
import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;
import kindred.model.entity.Relation;
import kindred.model.error.ErrorCode;
import kindred.model.input.RelationInput;
import kindred.model.input.RelationParser;
import kindred.model.json.Json;
import kindred.model.tenant.SizeLimits;
import kindred.pipeline.Item;
import kindred.pipeline.feed.Message;
import kindred.pipeline.steward.Deletion;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import org.junit.jupiter.api.Test;

class ReferenceTest {
    private static final String SAME_HOME = "{'exact':[@Last,@Address.Street,@Address.City]}";

    private static Model model() {
        return new Model().automatic("SameHome", SAME_HOME);
    }

    private static long locations(Bench bench) {
        return bench.read(session -> session.entities().count()).get("Location").entities();
    }

    @Test
    void aReferenceCreatesOrFindsItsLocation() {
        Bench bench = new Bench(model());

        bench.load(
                person("a", "Last=Okafor").at("l1", "Street=1 Elm", "City=Leeds", "Use=Home"),
                person("b", "Last=Meyer").at("l1"));

        assertThat(locations(bench)).isEqualTo(1);
        assertThat(bench.values("l1", "Street")).containsExactly("1 Elm");
        assertThat(bench.values("a", "Address.Use")).containsExactly("Home");
        assertThat(bench.values("b", "Address.City")).containsExactly("Leeds");
        assertThat(bench.values("b", "Address.Use")).isEmpty();
    }

    @Test
    void postingReferencesAgainChangesNothing() {
        Bench bench = new Bench(model());
        Post ann = person("a", "Last=Okafor")
                .at("l1", "City=Leeds", "Use=Home")
                .at("l1", "City=Leeds", "Use=Work")
                .at(null, "City=York");
        bench.load(ann).events();

        bench.load(ann);

        assertThat(bench.events()).isEmpty();
        assertThat(locations(bench)).isEqualTo(2);
        assertThat(bench.values("a", "Address.Use")).containsExactlyInAnyOrder("Home", "Work");
    }

    @Test
    void aFullOverrideDropsTheRelationButNotTheLocation() {
        Bench bench = new Bench(model());
        bench.load(person("a", "Last=Okafor").at("l1", "City=Leeds")).events();

        bench.load(person("a", "Last=Okafor").at("l2", "City=York"));

        assertThat(bench.values("a", "Address.City")).containsExactly("York");
        assertThat(bench.values("l1", "City")).containsExactly("Leeds");
        assertThat(bench.eventTypes())
                .containsExactly("ENTITY_CREATED", "RELATIONSHIP_CREATED", "RELATIONSHIP_REMOVED", "ENTITY_CHANGED");
    }

    @Test
    void aFullOverrideLeavesOtherCrosswalksReferences() {
        Bench bench = new Bench(model());
        bench.load(
                person("a", "Last=Okafor").at("l1", "Street=1 Elm", "City=Leeds"),
                person("b", "Last=Okafor").at("l1").at("l2", "City=York"));

        bench.load(person("a", "Last=Okafor"));

        assertThat(bench.entities("a")).containsOnly("a+b");
        assertThat(bench.values("a", "Address.City")).containsExactlyInAnyOrder("Leeds", "York");
    }

    @Test
    void aPartialOverrideAddsReferences() {
        Bench bench = new Bench(model());
        bench.load(person("a", "Last=Okafor").at("l1", "City=Leeds"));

        bench.attempt(new IngestOptions(true, false, false), List.of(person("a").at("l2", "City=York")));

        assertThat(bench.values("a", "Address.City")).containsExactlyInAnyOrder("Leeds", "York");
    }

    @Test
    void partialOverrideForReferenceKeepsWhatTheReferenceDoesNotShow() {
        Bench bench = new Bench(model());
        bench.load(location("l1", "Street=1 Elm", "City=Leeds", "Parcel=77"));

        bench.attempt(new IngestOptions(false, true, false), List.of(person("a").at("l1", "City=York")));

        assertThat(bench.values("l1", "Parcel")).containsExactly("77");
        assertThat(bench.values("l1", "Street")).isEmpty();
    }

    @Test
    void anImmutableReferenceLinksWithoutChanging() {
        Bench bench = new Bench(model().withReference("'immutable':true"));
        bench.load(location("l1", "City=Leeds"));

        bench.load(person("a").at("l1", "City=York"));

        assertThat(bench.values("a", "Address.City")).containsExactly("Leeds");
    }

    @Test
    void aRefusedReferenceTakesBackItsWholeItem() {
        Bench bench = new Bench(model());
        bench.load(person("someone", "Last=Meyer")).events();

        assertThat(bench.refusal(
                        person("a", "Last=Okafor").at("l1", "City=Leeds").at("someone", "City=York")))
                .isEqualTo(ErrorCode.TYPES_DIFFER);

        assertThat(bench.find("a")).isEmpty();
        assertThat(bench.find("l1")).isEmpty();
        assertThat(bench.events()).isEmpty();
    }

    @Test
    void aChangedLocationRematchesItsOwners() {
        Bench bench = new Bench(model());
        bench.load(
                person("a", "Last=Okafor").at("l1", "Street=1 Elm", "City=Leeds"),
                person("b", "Last=Okafor").at("l2", "Street=1 Elm", "City=Leds"));
        long version = bench.entity("b").version();
        bench.events();

        bench.load(location("l2", "Street=1 Elm", "City=Leeds"));

        assertThat(bench.entities("a")).containsOnly("a+b");
        Message touched = bench.events().get(1);
        assertThat(touched.headers())
                .containsEntry("eventType", "ENTITY_CHANGED")
                .containsEntry("objectVersion", Long.toString(version + 1));
        assertThat(touched.body()
                        .at("/object/attributes/Address/0/value/City/0/value")
                        .asText())
                .isEqualTo("Leeds");
    }

    @Test
    void mergedLocationsRematchTheirOwners() {
        for (String onTheFly : List.of("true", "false")) {
            Bench bench = new Bench(
                    model().group(Model.LOCATION, "SameParcel", "'type':'automatic','rule':{'exact':[@Parcel]}")
                            .with(Model.LOCATION, "'matchBeforeCreate':" + onTheFly));
            bench.load(
                    location("l1", "Street=1 Elm", "City=Leeds", "Parcel=77"),
                    person("a", "Last=Okafor").at("l1"));

            bench.load(
                    location("l2", "Street=One Elm Road", "City=Leeds", "Parcel=77"),
                    person("b", "Last=Okafor").at("l2"));

            assertThat(bench.entities("l1", "a")).containsOnly("l1+l2", "a+b");
            assertThat(bench.values("a", "Address.City")).containsExactly("Leeds");
        }
    }

    @Test
    void surrogateKeysPutEqualAddressesOnOneLocation() {
        for (String enforce : List.of("true", "false")) {
            Bench bench = new Bench(model().with(
                            Model.LOCATION,
                            "'surrogateCrosswalks':[{'source':'configuration/sources/CRM','enforce':%2$s,'attributes':['%1$s/attributes/Street','%1$s/attributes/City']}]"
                                    .formatted(Model.LOCATION, enforce)));
            Function<String, String> key = own -> enforce.equals("true") ? own : "Surrogate";
            Post[] posts = {
                person("a", "Last=Okafor").at(key.apply("l1"), "Street=1 Elm", "City=Leeds"),
                person("b", "Last=Meyer").at(key.apply("l2"), "Street=1 Elm", "City=Leeds"),
                person("c", "Last=Meyer").at(key.apply("l3"), "Street=2 Elm", "City=Leeds")
            };
            bench.load(posts).events();

            bench.load(posts);

            assertThat(locations(bench)).isEqualTo(2);
            assertThat(bench.events()).isEmpty();
        }
    }

    @Test
    void deletingALocationTakesItFromItsOwners() {
        Bench bench = new Bench(new Model().suspect("SameHome", SAME_HOME));
        bench.load(
                person("a", "Last=Okafor").at("l1", "Street=1 Elm", "City=Leeds"),
                person("b", "Last=Okafor").at("l1"));
        assertThat(bench.review()).containsOnly("a~b");

        new Deletion(bench.transactions).delete(bench.tenant(), "loader", bench.id("l1"));

        assertThat(bench.values("a", "Address.City")).isEmpty();
        assertThat(bench.settle().review()).isEmpty();
        assertThat(bench.eventTypes())
                .containsSubsequence(
                        "RELATIONSHIP_REMOVED", "ENTITY_REMOVED", "ENTITY_CHANGED", "POTENTIAL_MATCHES_REMOVED");
    }

    @Test
    void aRelationPostedByItselfShowsAsAReferenceAndCanMove() {
        Bench bench = new Bench(new Model().suspect("SameHome", SAME_HOME));
        bench.load(
                person("a", "Last=Okafor").at("l1", "Street=1 Elm", "City=Leeds"),
                person("b", "Last=Okafor"),
                person("c", "Last=Okafor"));

        Relation relation = relate(bench, "b");
        assertThat(bench.settle().review()).containsOnly("a~b");

        assertThat(relate(bench, "c").id()).isEqualTo(relation.id());
        assertThat(bench.settle().review()).containsOnly("a~c");

        new RelationIngest(bench.transactions).delete(bench.tenant(), "loader", relation.id());
        assertThat(bench.settle().review()).isEmpty();
    }

    @Test
    void anEventShowsTheAddressThatTheEntityHadThen() {
        Bench bench = new Bench(model());
        bench.load(person("a", "Last=Okafor").at("l1", "City=Leeds"));
        bench.load(location("l1", "City=York"));
        bench.load(person("a", "Last=Okafor").at("l2", "City=Hull"));
        new Deletion(bench.transactions).delete(bench.tenant(), "loader", bench.id("a"));

        assertThat(bench.events())
                .filteredOn(event -> event.body().at("/object/type").asText().equals(Model.PERSON))
                .extracting(event -> event.body().at("/object/attributes/Address").findValues("City").stream()
                        .map(city -> city.at("/0/value").asText())
                        .toList())
                .containsExactly(List.of("Leeds"), List.of("York"), List.of("Hull"), List.of("Hull"));
    }

    private static Relation relate(Bench bench, String person) {
        JsonNode json = Json.read("""
                {"type":"configuration/relationTypes/LivesAt","crosswalks":[{"type":"CRM","value":"r1"}],
                 "startObject":{"objectURI":"%s"},"endObject":{"crosswalks":[{"type":"CRM","value":"l1"}]}}""".formatted(bench.id(person).entityUri()));
        RelationInput input = new RelationParser(bench.tenant().configuration(), SizeLimits.DEFAULTS).parse(json);
        return Item.accepted(new RelationIngest(bench.transactions)
                        .post(
                                bench.tenant(),
                                "loader",
                                List.of(new Item.Accepted<>(input)),
                                IngestOptions.FULL_OVERRIDE))
                .get(0);
    }
}
