package kindred.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Relation;
import kindred.model.entity.RuleScore;
import kindred.model.entity.Stamp;
import kindred.model.record.Attributes;
import kindred.model.record.Crosswalk;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.Note;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import org.junit.jupiter.api.Test;

/** What is stored must stay readable for ever, so each format is spelt out here. */
class StoredFormatsTest {
    private static final SourceRecord RECORD = new SourceRecord(
            7,
            9,
            new Crosswalk(
                    new CrosswalkKey("CRM", "people", "c-1"), "https://example.com/c-1", true, 10, 20, 30, 40L, 50L),
            new Attributes(new TreeMap<>(Map.of(
                    "First", List.of(new Value.Simple("Ann", Flag.NEUTRAL), new Value.Simple("A\0", Flag.IGNORED)),
                    "Phone",
                            List.of(new Value.Nested(
                                    new Attributes(Map.of("Number", List.of(new Value.Simple("555", Flag.NEUTRAL)))),
                                    Flag.PINNED))))));

    @Test
    void aRecord() {
        String stored = """
                {"id":7,"source":"CRM","value":"c-1","table":"people","url":"https://example.com/c-1","loaded":30,\
                "created":10,"updated":20,"published":40,"deleted":50,\
                "attributes":{"First":["Ann",["IGNORED","A\\u0000"]],"Phone":[["PINNED",{"Number":["555"]}]]}}""";

        assertThat(new String(RecordFormat.write(RECORD), UTF_8)).isEqualTo(stored);
        assertThat(RecordFormat.read(9, stored)).isEqualTo(RECORD);
    }

    @Test
    void aValueWithANote() {
        Value noted = new Value.Simple("Ann", Flag.NEUTRAL, new Note("v1", 60L, true));
        SourceRecord record =
                RECORD.holding(Attributes.NONE.with("First", List.of(noted, new Value.Simple("Bo", Flag.PINNED))));
        String stored = new String(RecordFormat.write(record), UTF_8);

        assertThat(stored).endsWith("""
                {"First":[["NEUTRAL","Ann",{"id":"v1","updated":60,"stewarded":true}],["PINNED","Bo"]]}}""");
        assertThat(RecordFormat.read(9, stored)).isEqualTo(record);
    }

    @Test
    void anEntity() {
        Merge merge = new Merge(
                new ObjectId(1),
                new Stamp("matcher", 300),
                MergeReason.BY_RULES,
                List.of(new RuleScore("r", 0.5, "Close")),
                4,
                1,
                2);
        Entity entity = new Entity(
                "Person",
                2,
                new Stamp("matcher", 300),
                List.of(
                        new Contributor(new ObjectId(1), new Stamp("loader", 100), List.of(), null),
                        new Contributor(new ObjectId(2), new Stamp("", 200), List.of(RECORD), merge)),
                List.of("role"),
                List.of("tag"),
                new Period(0L, 6L));
        String stored = """
                {"type":"Person","user":"matcher","time":300,"contributors":[{"id":1,"user":"loader","time":100,"records":0},\
                {"id":2,"user":"","time":200,"records":1,"merge":{"into":1,"user":"matcher","time":300,"reason":"BY_RULES",\
                "rules":[{"uri":"r","relevance":0.5,"label":"Close"}],"configuration":4,"winnerVersion":1,"loserVersion":2}}],\
                "roles":["role"],"tags":["tag"],"from":0,"to":6}""";

        assertThat(new String(EntityFormat.write(entity), UTF_8)).isEqualTo(stored);
        assertThat(EntityFormat.read(stored, 2, List.of(RECORD))).isEqualTo(entity);
    }

    @Test
    void aRelation() {
        Relation relation = new Relation(
                new ObjectId(3),
                "LivesAt",
                2,
                new Stamp("a", 1),
                new Stamp("b", 2),
                new ObjectId(4),
                new ObjectId(5),
                List.of(RECORD),
                List.of(new CrosswalkKey("CRM", "", "c-1")),
                new Period(null, 9L));
        String stored = """
                {"id":3,"type":"LivesAt","creator":"a","created":1,"user":"b","time":2,"start":4,"end":5,"suppliers":[["CRM","","c-1"]],"to":9}""";

        assertThat(new String(RelationFormat.write(relation), UTF_8)).isEqualTo(stored);
        assertThat(RelationFormat.read(stored, 2, List.of(RECORD))).isEqualTo(relation);
    }

    @Test
    void aCrosswalkKey() {
        assertThat(Crosswalks.digest(Crosswalks.ENTITY, new CrosswalkKey("CRM", "", "c-1")))
                .hasToString("fe0fdaf1-0f9d-7061-60c8-8337ece9e469");
    }

    @Test
    void anUnreadableRecordIsNamedButNotQuoted() {
        assertThatThrownBy(() -> RecordFormat.read(9, "{\"attributes\":{\"First\":[Okafor"))
                .hasMessageContaining("record 9")
                .hasMessageNotContaining("Okafor")
                .hasNoCause();
    }

    @Test
    void everyMigrationIsListed() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources", Migrations.FOLDER))) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(Migrations.FILES);
        }
    }
}
