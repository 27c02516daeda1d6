package kindred.pipeline.feed;

import static kindred.model.tenant.StreamedType.ENTITIES_MERGED;
import static kindred.model.tenant.StreamedType.ENTITY_CHANGED;
import static kindred.model.tenant.StreamedType.ENTITY_CREATED;
import static kindred.model.tenant.StreamedType.RELATIONSHIP_CHANGED;
import static kindred.pipeline.testing.Post.location;
import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kindred.model.config.Uris;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.filter.Filter;
import kindred.model.json.Json;
import kindred.model.tenant.Destination;
import kindred.model.tenant.Payload;
import kindred.model.tenant.StreamedType;
import kindred.model.tenant.StreamingSettings;
import kindred.pipeline.steward.Deletion;
import kindred.pipeline.steward.Erasure;
import kindred.pipeline.steward.Expectation;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import kindred.pipeline.unmerge.ManualUnmerge;
import kindred.store.Event;
import kindred.store.EventType;
import kindred.store.Outbox;
import kindred.store.VersionKey;
import org.junit.jupiter.api.Test;

class DestinationTest {
    private static final Payload DELTAS = payload(Payload.Type.DELTAS, false);

    private final Bench bench =
            new Bench(new Model().automatic("Email", "{'exact':[@Email]}").suspect("Phone", "{'exact':[@Phone]}"));

    @Test
    void everyStoredTypeHasAStreamedOne() {
        VersionKey subject = new VersionKey(new ObjectId(1), 1);
        assertThat(Stream.of(EventType.values())
                        .map(type -> Messages.type(new Outbox.Entry(1, 1, 1, 1, new Event(type, subject)))))
                .hasSameElementsAs(StreamedType.ALL);
    }

    @Test
    void withoutATypeFilterADestinationHearsNothingOfPotentialMatchesButThePlainFeedDoes() {
        bench.load(person("a", "Phone=1"), person("b", "Phone=1"));

        assertThat(texts(read(StreamedType.USUAL, null, Payload.DEFAULTS), "/type"))
                .containsExactly("ENTITY_CREATED", "ENTITY_CREATED");
        assertThat(bench.eventTypes()).contains("POTENTIAL_MATCHES_FOUND", "ENTITIES_MATCHES_CHANGED");
    }

    @Test
    void theObjectFilterTestsTheObjectAsItWasAndTheFirstEntityOfUris() {
        bench.load(person("a", "Town=Leeds", "Email=a@x"), person("b", "Town=York", "Email=b@x"));
        bench.load(person("a2", "Email=a@x"), person("b2", "Email=b@x"));
        bench.load(person("a", "Town=Hull", "Email=a@x"));

        List<JsonNode> leeds = read(StreamedType.USUAL, "equals(attributes.Town,'leeds')", Payload.DEFAULTS);

        assertThat(texts(leeds, "/type")).containsExactly("ENTITY_CREATED", "ENTITY_CHANGED", "ENTITIES_MERGED");
        assertThat(leeds.get(2).at("/uris/0").asText()).isEqualTo(bench.id("a").entityUri());
        assertThat(texts(
                        read(Set.of(ENTITY_CHANGED), "changes(attributes.Town)", Payload.DEFAULTS),
                        "/object/attributes/Town/0/value"))
                .containsExactly("Hull");
    }

    @Test
    void fieldListsAndOvOnlyShapeEntitiesAndRelations() {
        bench.load(person("a", "First=Ann", "Email=a@x").at("l1", "City=Leeds", "Use=Home"));
        bench.load(person("b", "First=Anne", "Email=a@x"));
        Payload shaped = new Payload(
                Payload.Type.SNAPSHOT,
                Payload.Format.JSON,
                true,
                false,
                true,
                false,
                List.of("attributes.First"),
                List.of("TYPE", "attributes"));

        List<JsonNode> events =
                read(Set.of(ENTITY_CHANGED, ENTITIES_MERGED, StreamedType.RELATIONSHIP_CREATED), null, shaped);

        assertThat(events.get(0).path("object").fieldNames()).toIterable().containsExactly("uri", "type", "attributes");
        assertThat(events.get(0).at("/object/attributes/Use/0/value").asText()).isEqualTo("Home");
        assertThat(events.get(1).path("object").fieldNames()).toIterable().containsExactly("uri", "attributes");
        assertThat(events.get(1).at("/object/attributes")).hasSize(1);
        assertThat(events.get(1).at("/object/attributes/First").findValuesAsText("value"))
                .containsExactly("Anne");
        assertThat(events.get(2).path("updatedTime").asLong())
                .isGreaterThanOrEqualTo(bench.entity("a").updated().time());
        assertThat(read(Set.of(ENTITIES_MERGED), null, Payload.DEFAULTS).get(0).has("updatedTime"))
                .isFalse();
    }

    @Test
    void deltasSayWhatCameWentAndChanged() {
        ObjectId id = bench.post(person("a", "First=Nora", "Last=Okafor", "Secret=1"));
        bench.post(person("a", "First=Noor", "Town=Leeds", "Secret=2"));
        new Deletion(bench.transactions).delete(bench.tenant(), "loader", id);

        List<JsonNode> events = read(StreamedType.USUAL, null, DELTAS);

        assertThat(events)
                .map(DestinationTest::delta)
                .containsExactly(
                        List.of("ADDED First >Nora", "ADDED Last >Okafor"),
                        List.of("CHANGED First Nora>Noor", "ADDED Town >Leeds", "REMOVED Last Okafor>"),
                        List.of("REMOVED First Noor>", "REMOVED Town Leeds>"));
        JsonNode change = events.get(1);
        assertThat(change.fieldNames()).toIterable().containsExactly("type", "uri", "deltas");
        assertThat(change.path("uri").asText()).isEqualTo(id.entityUri());
        assertThat(change.at("/deltas/delta/0/attributeType").asText()).isEqualTo(Model.PERSON + "/attributes/First");
        assertThat(change.at("/deltas/delta/0/oldValue").toString())
                .matches("\\{\"value\":\"Nora\",\"ov\":true,\"id\":\"\\w+\",\"sources\":\\[\"CRM\"]}");
    }

    @Test
    void aMergeThatOustsAnOperationalValueChangesItsFlag() {
        bench.load(person("a", "First=Ann", "Email=a@x"));
        bench.load(person("b", "First=Anne", "Email=a@x"));

        JsonNode all = read(Set.of(ENTITY_CHANGED), null, payload(Payload.Type.SNAPSHOT_WITH_DELTA, false))
                .get(0);

        assertThat(all.at("/object/attributes/First")).hasSize(2);
        assertThat(delta(all)).containsExactlyInAnyOrder("ADDED First >Anne", "CHANGED First Ann>Ann");
        assertThat(delta(read(Set.of(ENTITY_CHANGED), null, payload(Payload.Type.DELTAS, true))
                        .get(0)))
                .containsExactly("CHANGED First Ann>Anne");
    }

    @Test
    void ovChangedIsFalseWhenOnlyASourceIsAddedAndTrueThroughAReference() {
        bench.load(person("a", "First=Ann", "Email=a@x").at("l1", "City=Leeds"));
        bench.load(person("b", "First=Ann", "Email=a@x"));
        bench.load(location("l1", "City=Leeds", "Parcel=7"));
        bench.load(location("l1", "City=York"));

        List<JsonNode> events = read(
                Set.of(ENTITY_CHANGED),
                "equals(type,'" + Model.PERSON + "')",
                payload(Payload.Type.SNAPSHOT_WITH_DELTA, false));

        assertThat(texts(events, "/ovChanged")).containsExactly("false", "true", "true");
        JsonNode moved = events.get(2).at("/deltas/delta/0");
        assertThat(moved.at("/oldValue/value/City/0/value").asText()).isEqualTo("Leeds");
        assertThat(moved.at("/newValue/value/City/0/value").asText()).isEqualTo("York");
        assertThat(moved.at("/newValue/sources/0").asText()).isEqualTo("CRM");
        assertThat(read(Set.of(ENTITY_CHANGED), null, Payload.DEFAULTS)).noneMatch(event -> event.has("ovChanged"));
    }

    @Test
    void aRelationHasDeltasToo() {
        bench.load(person("a", "First=Ann").at("l1", "City=Leeds", "Use=Home"));
        bench.load(person("a", "First=Ann").at("l1", "City=Leeds", "Use=Work"));

        assertThat(read(Set.of(RELATIONSHIP_CHANGED), null, DELTAS))
                .map(DestinationTest::delta)
                .containsExactly(List.of("CHANGED Use Home>Work"));
    }

    @Test
    void eventsWhoseVersionsAreGoneAreStubsThatPassTheObjectFilter() {
        bench.load(person("a", "Last=Zyzzyva").at("l1", "City=Leeds"));
        bench.load(person("a", "Last=Okafor").at("l1", "City=Leeds"));
        ObjectId id = bench.id("a");
        bench.sql("DELETE FROM {t}.record WHERE body LIKE '%Zyzzyva%'");

        List<JsonNode> events = read(
                Set.of(ENTITY_CREATED, ENTITY_CHANGED, StreamedType.RELATIONSHIP_CREATED),
                "exists(attributes.Last)",
                DELTAS);

        assertThat(events)
                .filteredOn(event -> event.path("erased").asBoolean())
                .hasSize(2)
                .allSatisfy(stub -> assertThat(stub.path("object").fieldNames())
                        .toIterable()
                        .containsExactly("uri"));
        JsonNode update = events.get(2);
        assertThat(update.at("/deltas/erased").asBoolean()).isTrue();
        assertThat(update.at("/object/uri").asText()).isEqualTo(id.entityUri());
        assertThat(update.at("/object/attributes/Last/0/value").asText()).isEqualTo("Okafor");
    }

    @Test
    void anUnmergesValuesAreInOneDeltaAndAnErasureReachesEveryObjectFilter() {
        bench.load(
                person("a", "Email=a@x"),
                person("b", "Last=Zyzzyva", "Email=a@x").at("l1", "City=Leeds"));
        ObjectId origin = bench.id("a");
        ObjectId spawn = bench.entity("b").contributorIds().get(1);
        new ManualUnmerge(bench.transactions).detach(bench.tenant(), "steward", origin, spawn, false, Expectation.NONE);

        List<JsonNode> events = read(Set.of(ENTITY_CHANGED, StreamedType.ENTITIES_SPLITTED), null, DELTAS);
        assertThat(events.get(1).path("uris"))
                .map(JsonNode::asText)
                .containsExactly(origin.entityUri(), spawn.entityUri());
        assertThat(delta(events.get(1))).isEmpty();
        assertThat(delta(events.get(2))).containsExactly("REMOVED Last Zyzzyva>", "REMOVED Address >");

        new Erasure(bench.transactions).erase(bench.tenant(), "steward", spawn);

        assertThat(read(StreamedType.ALL, null, payload(Payload.Type.SNAPSHOT_WITH_DELTA, false))
                        .toString())
                .contains("a@x")
                .doesNotContain("Zyzzyva");
        assertThat(read(Set.of(StreamedType.ENTITY_REMOVED), "equals(type,Nothing)", Payload.DEFAULTS))
                .containsExactly(Json.read("""
                {"type":"ENTITY_REMOVED","erased":true,"object":{"uri":"%1$s"},"uris":["%1$s"]}""".formatted(spawn.entityUri())));
    }

    @Test
    void pagesOfLargeEntitiesAreShortAndMissNothing() {
        String[] values = IntStream.range(0, 110)
                .mapToObj(i -> "Town=" + i + "x".repeat(10_000))
                .toArray(String[]::new);
        bench.post(IntStream.range(0, 12).mapToObj(i -> person("k" + i, values)).toList());

        Page first = new EventFeed(bench, bench.transactions).after(bench.tenant(), 0, 1000);

        assertThat(first.more()).isTrue();
        assertThat(first.messages()).hasSizeBetween(1, 8);
        assertThat(bench.events())
                .map(Message::sequence)
                .isEqualTo(LongStream.rangeClosed(1, 12).boxed().toList());
        Payload limited = new Payload(
                Payload.Type.SNAPSHOT_WITH_DELTA, Payload.Format.JSON, false, false, false, true, List.of(), List.of());
        assertThat(read(StreamedType.USUAL, null, limited).get(0).fieldNames())
                .toIterable()
                .containsExactly("type", "uri", "exceededQueueSizeLimit");
    }

    @Test
    void loadingIsCutIntoSlicesByTheBytesThatItBrings() {
        String[] values = IntStream.range(0, 60)
                .mapToObj(i -> "Town=" + i + "x".repeat(10_000))
                .toArray(String[]::new);
        List<ObjectId> ids = bench
                .post(IntStream.range(0, 20)
                        .mapToObj(i -> person("k" + i, values))
                        .toList())
                .stream()
                .map(Entity::id)
                .toList();
        List<Integer> sizes = new ArrayList<>();

        bench.read(session -> new Slices(session, 1000)
                .each(ids, session.entities()::load, (slice, entities) -> sizes.add(entities.size())));

        assertThat(sizes).allMatch(size -> size <= 3).contains(3);
        assertThat(sizes.stream().mapToInt(size -> size).sum()).isEqualTo(20);
    }

    @Test
    void aFilteredPageEndsAtItsLastMessageAndAnEmptyOneStillMovesOn() {
        bench.post(IntStream.range(0, 300)
                .mapToObj(i -> person("k" + i, "First=" + (i % 100 == 49 ? "Ann" : "Bo")))
                .toList());
        read(StreamedType.USUAL, "equals(attributes.First,Ann)", Payload.DEFAULTS);
        EventFeed feed = new EventFeed(bench, bench.transactions);

        Page two = feed.after(bench.tenant(), "out", 0, 2);

        assertThat(two.messages()).map(Message::sequence).containsExactly(50L, 150L);
        assertThat(two.next()).isEqualTo(150);
        assertThat(feed.after(bench.tenant(), "out", 250, 2)).isEqualTo(new Page(List.of(), 300, false));
    }

    @Test
    void aDestinationThatIsOffIsRefused() {
        Destination out = new Destination("out", null, true, StreamedType.USUAL, null, Payload.DEFAULTS);
        bench.stream(new StreamingSettings(false, Payload.DEFAULTS, List.of(out)))
                .post(person("a", "First=Ann"));

        assertThatThrownBy(() -> new EventFeed(bench, bench.transactions).after(bench.tenant(), "out", 0, 1))
                .hasMessageContaining("'streamingEnabled' is false");
        assertThat(bench.events()).hasSize(1);
    }

    private List<JsonNode> read(Set<StreamedType> types, String filter, Payload payload) {
        Destination out =
                new Destination("out", null, true, types, filter == null ? null : Filter.parse(filter), payload);
        bench.stream(new StreamingSettings(true, Payload.DEFAULTS, List.of(out)));
        return new EventFeed(bench, bench.transactions)
                .after(bench.tenant(), "out", 0, 1000).messages().stream()
                        .<JsonNode>map(Message::body)
                        .toList();
    }

    private static Payload payload(Payload.Type type, boolean ovOnly) {
        return new Payload(
                type,
                Payload.Format.JSON,
                ovOnly,
                type == Payload.Type.SNAPSHOT_WITH_DELTA,
                false,
                false,
                List.of(),
                List.of());
    }

    private static List<String> texts(List<JsonNode> events, String pointer) {
        return events.stream().map(event -> event.at(pointer).asText()).toList();
    }

    /** Each item as {@code KIND Attribute old>new}. */
    private static List<String> delta(JsonNode event) {
        return event.at("/deltas/delta")
                .valueStream()
                .map(item -> "%s %s %s>%s"
                        .formatted(
                                item.path("type").asText().replace("ATTRIBUTE_", ""),
                                Uris.name(item.path("attributeType").asText()),
                                item.at("/oldValue/value").asText(),
                                item.at("/newValue/value").asText()))
                .toList();
    }
}
