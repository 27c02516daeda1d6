package kindred.api.configuration;

import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static kindred.api.testing.Clinic.doctor;
import static kindred.api.testing.Clinic.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import kindred.api.testing.Api;
import kindred.api.testing.Clinic;
import kindred.api.testing.TestTenant;
import kindred.model.error.ErrorCode;
import kindred.tenants.TenantRegistry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RuleChangeTest {
    private static final String RULE = Clinic.group("SamePhone");
    private static final String PHONE_AND_NAME = "{'exact':['Phone','FirstName']}";
    private static final String PHONE_ALONE = "{'exact':['Phone']}";

    @Inject
    TenantRegistry registry;

    @Inject
    DataSource dataSource;

    private Clinic clinic;
    private TestTenant tenant;

    @BeforeEach
    void open() {
        clinic = new Clinic();
        tenant = clinic.tenant;
    }

    @Test
    void annAndBobLeeAreMergedByABadRuleAndPartedAgain() {
        tenant.configure(with(PHONE_AND_NAME));
        List<String> lees = clinic.load(
                doctor("ann", "FirstName=Ann", "LastName=Lee", "Phone=4045550142"),
                doctor("bob", "FirstName=Bob", "LastName=Lee", "Phone=4045550142"));
        assertThat(holders(lees)).isEqualTo(lees).doesNotHaveDuplicates();

        List<String> stored = storedRows();
        JsonNode events = clinic.get("_events").get("events");
        JsonNode simulation = ok(tenant.admin().body(with(PHONE_ALONE)).post("/configuration/_simulate"));
        assertThat(finished(simulation.at("/0/id").asText())
                        .at("/report/mergesGained")
                        .asInt())
                .isEqualTo(1);
        assertThat(storedRows()).isNotEmpty().isEqualTo(stored);
        assertThat(clinic.get("_events").get("events")).hasSize(2).isEqualTo(events);

        Response saved = tenant.admin().body(with(PHONE_ALONE)).put("/configuration?rebuild=true");
        assertThat(saved.header("Kindred-Version")).isEqualTo("3");
        assertThat(texts(finished(saved.header("Kindred-Task")).get("changedRules")))
                .containsExactly(RULE);
        assertThat(holders(lees)).containsOnly(lees.get(0));
        JsonNode merge = clinic.get(lees.get(0) + "/_crosswalkTree").at("/merges/0");
        assertThat(texts(merge.get("mergeRulesUris"))).containsExactly(RULE);
        assertThat(merge.get("configurationVersion").asInt()).isEqualTo(3);
        refused(tenant.admin().post("/configuration/_undo?version=3"), ErrorCode.RULES_IN_FORCE);

        finished(tenant.admin()
                .post("/configuration/_history/2/_restore?rebuild=true")
                .header("Kindred-Task"));
        assertThat(clinic.get("configuration/_compare?from=2").get("changes")).isEmpty();
        assertThat(started("/configuration/_undo?version=3&dryRun=true")
                        .get("mergesUndone")
                        .asInt())
                .isEqualTo(1);
        assertThat(holders(lees)).containsOnly(lees.get(0));
        assertThat(started("/configuration/_undo?version=3").get("mergesUndone").asInt())
                .isEqualTo(1);

        assertThat(holders(lees)).isEqualTo(lees);
        assertThat(texts(clinic.get("_events").get("events"), "/headers/eventType"))
                .containsSubsequence("ENTITIES_MERGED", "ENTITIES_SPLITTED", "ENTITY_CREATED");
        assertThat(clinic.get(lees.get(1)).at("/attributes/FirstName/0/value").asText())
                .isEqualTo("Bob");
        assertThat(rows("SELECT first::text FROM {t}.mark")).isEmpty();
        assertThat(clinic.status().get("tokensBehind").asBoolean()).isFalse();
    }

    @Test
    void savingAloneMatchesNothingAndTheStatusSaysSo() {
        tenant.configure(with(PHONE_AND_NAME));
        List<String> lees =
                clinic.load(doctor("ann", "FirstName=Ann", "Phone=1"), doctor("bob", "FirstName=Bob", "Phone=1"));

        tenant.configure(with(PHONE_ALONE));

        assertThat(holders(lees)).isEqualTo(lees);
        assertThat(clinic.status().get("tokensBehind").asBoolean()).isTrue();
        assertThat(texts(clinic.status().at("/behind/0/changedRules"))).containsExactly(RULE);
        JsonNode compared = clinic.get("configuration/_compare");
        assertThat(texts(compared.get("changedRules"))).containsExactly(RULE);
        assertThat(texts(compared.get("changes"), "/path"))
                .containsExactly("$.entityTypes[0].matchGroups[0].rule.exact");

        started("/rebuildmatchtable?changedOnly=true");
        assertThat(holders(lees)).containsOnly(lees.get(0));
        assertThat(clinic.status().get("tokensBehind").asBoolean()).isFalse();
    }

    @Test
    void validatesADraftAsASaveWouldWithoutSavingIt() {
        String strict = with(
                "{'fuzzy':['FirstName'],'comparatorClass':'SoundexComparator','matchTokenClass':'ExactMatchToken'}");

        JsonNode faulty =
                ok(tenant.admin().body(with("{'exact':['Fone','Nmae']}")).post("/configuration/_validate"));
        JsonNode doubtful = ok(tenant.admin().body(strict).post("/configuration/_validate"));

        assertThat(texts(faulty.get("errors"), "/path"))
                .containsExactly(
                        "$.entityTypes[0].matchGroups[0].rule.exact[0]",
                        "$.entityTypes[0].matchGroups[0].rule.exact[1]");
        assertThat(doubtful.get("errors")).isEmpty();
        assertThat(texts(doubtful.get("warnings"), "/errorCode")).containsExactly("9051");
        assertThat(clinic.get("configuration/_history")).hasSize(1);
        assertThat(tenant.admin().body(strict).put("/configuration").header("Kindred-Warnings"))
                .isEqualTo("1");
        assertThat(clinic.get("configuration/_warnings").get("warnings")).isEqualTo(doubtful.get("warnings"));
    }

    @Test
    void refusesWhatWouldUndoOrRestoreSomethingElseThanWasMeant() {
        for (String query : List.of(
                "dryRun=true",
                "version=x",
                "version=1&dry_run=true",
                "version=1&dryRun",
                "rules=Email",
                "version=1&entityType=Doctor&rules=Nope")) {
            refused(tenant.admin().post("/configuration/_undo?" + query), ErrorCode.BAD_PARAMETER);
        }
        refused(tenant.admin().post("/configuration/_undo?version=2"), ErrorCode.NOT_FOUND);
        refused(tenant.admin().post("/configuration/_history/2/_restore"), ErrorCode.NOT_FOUND);
        refused(tenant.admin().post("/configuration/_history/1/_restore?rebuild=maybe"), ErrorCode.BAD_PARAMETER);
        refused(
                tenant.admin().header("If-Match", "old").post("/configuration/_history/1/_restore"),
                ErrorCode.STALE_CONFIGURATION);
        refused(tenant.reader().get("/configuration/_compare?from=-1"), ErrorCode.NOT_FOUND);
        assertThat(clinic.get("configuration/_history")).hasSize(1);
    }

    private static String with(String rule) {
        return """
                {'sources':[{'uri':'configuration/sources/CRM'}],
                 'entityTypes':[{'uri':'%1$s',
                  'attributes':[{'uri':'%1$s/attributes/FirstName','type':'String'},{'uri':'%1$s/attributes/LastName','type':'String'},
                   {'uri':'%1$s/attributes/Phone','type':'String'}],
                  'matchGroups':[{'uri':'%2$s','type':'automatic','rule':%3$s}]}]}""".formatted(Clinic.DOCTOR, RULE, rule).replace('\'', '"');
    }

    private List<String> holders(List<String> uris) {
        return uris.stream().map(uri -> clinic.get(uri).get("uri").asText()).toList();
    }

    /** Each row with the transaction that wrote it, apart from tasks and what the outbox's readers keep up by themselves. */
    private List<String> storedRows() {
        return rows(
                        "SELECT tablename FROM pg_tables WHERE schemaname = '{t}' AND tablename !~ '^(task|search|outbox)' ORDER BY 1")
                .stream()
                .flatMap(table -> rows("SELECT concat(r.xmin, r) FROM {t}." + table + " r ORDER BY 1").stream())
                .toList();
    }

    private List<String> rows(String query) {
        String schema = registry.get(tenant.id()).schema();
        try (Connection connection = dataSource.getConnection();
                Statement statement = connection.createStatement();
                ResultSet found = statement.executeQuery(query.replace("{t}", schema))) {
            List<String> rows = new ArrayList<>();
            while (found.next()) {
                rows.add(found.getString(1));
            }
            return rows;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private JsonNode started(String path) {
        return finished(ok(tenant.admin().post(path)).at("/0/id").asText());
    }

    private JsonNode finished(String id) {
        String path = "/reltio/" + tenant.id() + "/tasks/" + id;
        JsonNode task = await().atMost(Duration.ofMinutes(1))
                .pollInSameThread()
                .until(() -> ok(Api.bearing(tenant.token("admin")).get(path)), found -> found.has("endTime"));
        assertThat(task.get("status").asText()).as(task::toString).isEqualTo("COMPLETED");
        return task.get("currentState");
    }
}
