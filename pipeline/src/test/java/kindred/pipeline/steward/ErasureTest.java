package kindred.pipeline.steward;

import static kindred.pipeline.testing.Post.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kindred.engine.Phrases;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.pipeline.feed.Message;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Database;
import kindred.pipeline.testing.Model;
import kindred.pipeline.testing.Post;
import kindred.pipeline.unmerge.ManualUnmerge;
import org.junit.jupiter.api.Test;

class ErasureTest {
    private static final String RARE = "Zyxwotter";

    private final Bench bench = new Bench(new Model()
            .automatic("Email", "{'exact':[@Email]}")
            .suspect("Town", "{'exact':[@Town]}")
            .suspect("Last", "{'exact':[@Last]}"));
    private final Erasure erasure = new Erasure(bench.transactions);

    private Erasure.Receipt erase(ObjectId id) {
        return erasure.erase(bench.tenant(), "admin", id);
    }

    /** The tables in which any row, read as text, has the word. */
    private List<String> tablesWith(String word) throws SQLException {
        List<String> tables = new ArrayList<>();
        try (Connection connection = Database.POOL.getConnection();
                PreparedStatement query = connection.prepareStatement("""
                        SELECT tablename FROM pg_tables WHERE schemaname = ?
                        AND query_to_xml(format('SELECT * FROM %I.%I', schemaname, tablename), true, false, '')::text ILIKE ?""")) {
            query.setString(1, bench.tenant().schema());
            query.setString(2, "%" + word + "%");
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    tables.add(rows.getString(1));
                }
            }
        }
        return tables;
    }

    @Test
    void noTableKeepsATraceAndTheEventsStillFlow() throws SQLException {
        bench.load(
                person(RARE + "-1", "Last=" + RARE, "Email=x", "Town=Leeds")
                        .at("l1", "City=Leeds", "Use=" + RARE + " House")
                        .edit(json -> json.putArray("tags").add(RARE)),
                person("b", "Last=" + RARE, "Email=x"),
                person("neighbour", "Last=Meyer", "Town=Leeds").at("l1"));
        bench.load(person("b", "Last=Married", "Email=x"));
        bench.notAMatch("b", "neighbour");
        Entity entity = bench.entity("b");
        assertThat(tablesWith(RARE)).contains("record", "entity_version", "relation_version");

        Erasure.Receipt receipt = erase(entity.id());

        assertThat(tablesWith(RARE)).isEmpty();
        assertThat(tablesWith("Married")).isEmpty();
        assertThat(tablesWith(Long.toString(Phrases.hash("Person", RARE.toLowerCase(Locale.ROOT)))))
                .isEmpty();
        assertThat(receipt.contributors()).isEqualTo(entity.contributorIds());
        assertThat(receipt.referenced()).containsExactly(bench.id("l1"));
        assertThat(bench.settle().find("b")).isEmpty();
        assertThat(bench.values("neighbour", "Address.City")).containsExactly("Leeds");
        List<JsonNode> events =
                bench.events().stream().<JsonNode>map(Message::body).toList();
        assertThat(events.toString()).doesNotContain(RARE).contains("Meyer");
        assertThat(events)
                .filteredOn(event -> event.path("type").asText().equals("ENTITY_REMOVED"))
                .singleElement()
                .satisfies(event -> {
                    assertThat(event.path("erased").asBoolean()).isTrue();
                    assertThat(event.path("uris")).hasSize(2);
                });
        assertThatThrownBy(() -> erase(entity.id())).hasFieldOrPropertyWithValue("code", ErrorCode.NOT_FOUND);
    }

    @Test
    void someoneWhoWasOnceMergedWithThePersonKeepsTheirOwnHistoryOnly() throws SQLException {
        for (boolean erasedIsOlder : List.of(false, true)) {
            String other = "other" + erasedIsOlder;
            Post rare = person("rare", "Last=" + RARE, "Email=" + other);
            Post kept = person(other, "Last=Meyer", "Email=" + other);
            ObjectId id = bench.post(erasedIsOlder ? List.of(rare, kept) : List.of(kept, rare))
                    .get(erasedIsOlder ? 0 : 1)
                    .id();
            bench.settle()
                    .load(person(other, "Last=Interim" + other, "Email=" + other))
                    .load(person(other, "Last=Meier", "Email=" + other));
            new ManualUnmerge(bench.transactions).detach(bench.tenant(), "steward", id, id, false, Expectation.NONE);

            erase(id);

            assertThat(tablesWith(RARE)).isEmpty();
            assertThat(bench.values(other, "Last")).containsExactly("Meier");
            assertThat(bench.events().toString()).contains("Meyer").doesNotContain(RARE);
            erase(bench.id(other));
            assertThat(tablesWith("Interim")).isEmpty();
        }
    }

    @Test
    void aDeletedEntitysHistoryCanBeErased() throws SQLException {
        ObjectId id = bench.post(person("a", "Last=" + RARE));
        new Deletion(bench.transactions).delete(bench.tenant(), "loader", id);
        assertThat(tablesWith(RARE)).isNotEmpty();

        erase(id);

        assertThat(tablesWith(RARE)).isEmpty();
    }

    @Test
    void aLosersIdDoesNotEraseTheOtherRecords() {
        ObjectId loser = bench.post(List.of(person("a", "Email=x"), person("b", "Email=x")))
                .get(1)
                .id();
        bench.settle();

        assertThatThrownBy(() -> erase(loser)).hasFieldOrPropertyWithValue("code", ErrorCode.BAD_PARAMETER);
    }
}
