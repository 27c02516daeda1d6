package kindred.api.reconcile;

import static kindred.api.reconcile.Register.quoted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kindred.api.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class OpenRefineTest {
    @Test
    void openRefineReconcilesAColumnAndAddsColumnsFromIt(@TempDir Path directory) throws IOException {
        assumeTrue(
                Files.isDirectory(OpenRefine.HOME) || System.getenv("KINDRED_TEST_NEEDS_OPENREFINE") != null,
                "needs Debian's package openrefine");
        try (OpenRefine refine = new OpenRefine(directory)) {
            Register register = Register.shared();
            JsonNode manifest = Api.ok(Api.anonymous().get(register.url));
            String identifiers = manifest.get("identifierSpace").asText();
            String schema = manifest.get("schemaSpace").asText();
            refine.open("""
                    name,email
                    "Muñoz, Jsoe",jose@example.org
                    Ann Lee,ann@example.org
                    Lee Ann,
                    Nobody Known,nobody@example.org
                    """);

            assertThat(refine.get("get-models").path("scripting").has("jython"))
                    .as("an extension is loaded")
                    .isFalse();

            JsonNode guess = refine.run("guess-types-of-column", Map.of("columnName", "name", "service", register.url));
            assertThat(guess.at("/types/0/id").asText()).as(refine::log).isEqualTo("Person");

            refine.run(
                    "reconcile",
                    Map.of("columnName", "name", "config", quoted("""
                    {'mode':'standard-service','service':'%s','identifierSpace':'%s','schemaSpace':'%s',
                     'type':{'id':'Person','name':'Person'},'autoMatch':true,'limit':0,
                     'columnDetails':[{'column':'email','propertyName':'Email','propertyID':'Email'}]}""", register.url, identifiers, schema)));
            JsonNode page = refine.get("get-rows");
            List<JsonNode> recons = page.get("rows")
                    .valueStream()
                    .map(row ->
                            page.at("/pool/recons").path(row.at("/cells/0/r").asText()))
                    .toList();
            assertThat(recons)
                    .as(refine::log)
                    .extracting(recon -> recon.at("/m/id").asText())
                    .containsExactly(register.jose, register.annOfLeeds, "", "");
            assertThat(recons.get(2).get("c").findValuesAsText("id"))
                    .containsExactly(register.annOfLeeds, register.annOfYork);

            refine.run(
                    "extend-data",
                    Map.of(
                            "baseColumnName",
                            "name",
                            "endpoint",
                            register.url,
                            "identifierSpace",
                            identifiers,
                            "schemaSpace",
                            schema,
                            "columnInsertIndex",
                            "2",
                            "extension",
                            quoted("""
                            {'properties':[{'id':'City','name':'City'},{'id':'Employer','name':'Employer'},
                              {'id':'crosswalks.CRM','name':'Id in CRM','settings':{'limit':'1'}}]}""")));
            assertThat(refine.csv().lines())
                    .as(refine::log)
                    .containsExactly(
                            "name,email,City,Employer,Id in CRM",
                            "José Muñoz,jose@example.org,,Lumen Works Ltd,c-1",
                            "Ann Lee,ann@example.org,Leeds,,c-3",
                            "Lee Ann,,,,",
                            "Nobody Known,nobody@example.org,,,");
        }
    }
}
