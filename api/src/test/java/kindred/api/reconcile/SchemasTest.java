package kindred.api.reconcile;

import static kindred.api.reconcile.Register.form;
import static kindred.api.reconcile.Register.quoted;
import static kindred.api.testing.Api.anonymous;
import static kindred.api.testing.Api.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import kindred.api.testing.Api;
import kindred.model.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every kind of answer against the protocol's own JSON schemas, and sends the protocol's own examples. */
@QuarkusTest
class SchemasTest {
    private static final Path DATA = Path.of(System.getProperty("kindred.root"))
            .resolve(System.getenv().getOrDefault("KINDRED_TEST_DATA", "../shared/data"))
            .resolve("reconciliation");

    private Register register;

    @BeforeEach
    void open() {
        assumeTrue(Files.isDirectory(DATA), "needs the protocol's schemas in KINDRED_TEST_DATA");
        register = Register.shared();
    }

    @ParameterizedTest
    @ValueSource(strings = {Addresses.STABLE, Addresses.DRAFT})
    void everyAnswerIsValid(String version) throws IOException {
        boolean stable = version.equals(Addresses.STABLE);
        String base = stable ? register.url : register.draftUrl;
        JsonNode proposal = ok(anonymous().get(base + "/extend/propose?type=Person&limit=50"));
        String extension = quoted(
                "{'ids':['%s','%s','unknown'],'properties':%s}",
                register.jose, register.firm, proposal.get("properties"));
        Response results = stable ? register.queries("""
                        {'q0':{'query':'Ann Lee','properties':[{'pid':'Email','v':'ann@example.org'}]},'q1':{'query':''}}""") : register.draft("/match", """
                        {'queries':[{'conditions':[{'matchType':'name','propertyValue':'Ann Lee'},
                          {'matchType':'property','propertyId':'Email','propertyValue':'ann@example.org'}]},{}]}""");
        List<Map.Entry<String, JsonNode>> answers = List.of(
                Map.entry("manifest", ok(anonymous().get(base))),
                Map.entry("manifest", ok(Api.operator().get("/reconcile/" + register.tenant.id() + "/-/" + version))),
                Map.entry("reconciliation-result-batch", ok(results)),
                Map.entry("suggest-entities-response", ok(anonymous().get(base + "/suggest/entity?prefix=l"))),
                Map.entry("suggest-types-response", ok(anonymous().get(base + "/suggest/type"))),
                Map.entry("suggest-properties-response", ok(anonymous().get(base + "/suggest/property"))),
                Map.entry("data-extension-property-proposal", proposal),
                Map.entry(
                        "data-extension-response",
                        ok(stable ? form("extend", extension).post(base) : register.draft("/extend", extension))));
        JsonSchemaFactory schemas = schemas(version);
        for (Map.Entry<String, JsonNode> answer : answers) {
            JsonNode schema = schema(version, answer.getKey() + ".json");
            Function<JsonNode, Set<ValidationMessage>> faults = schemas.getSchema(schema)::validate;
            assertThat(answer.getValue().findValues("id")).as(answer.getKey()).isNotEmpty();
            assertThat(faults.apply(answer.getValue())).as(answer.getKey()).isEmpty();
            assertThat(faults.apply(Json.array())).as(answer.getKey()).isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Addresses.STABLE, Addresses.DRAFT})
    void validExamplesOfBatchesAreAnsweredAndInvalidOnesRefused(String version) throws IOException {
        for (String kind : List.of("valid", "invalid")) {
            assertThat(files(version + "/examples/reconciliation-query-batch/" + kind))
                    .isNotEmpty()
                    .allSatisfy(file -> {
                        String batch = Files.readString(file);
                        Response answer = version.equals(Addresses.STABLE)
                                ? form("queries", batch).post(register.url)
                                : anonymous().body(batch).post(register.draftUrl + "/match");
                        assertThat(answer.statusCode()).isEqualTo(kind.equals("valid") ? 200 : 400);
                    });
        }
    }

    /** References lead to the files beside a schema, by the last part of their address, and never to the network. */
    private static JsonSchemaFactory schemas(String version) {
        return JsonSchemaFactory.getInstance(
                SpecVersion.VersionFlag.V7,
                factory -> factory.schemaLoaders(loaders -> loaders.add(iri -> {
                    String address = iri.toString();
                    if (address.startsWith("classpath:")) {
                        return null;
                    }
                    String name = address.contains("swagger") ? "openapi.json" : address.replaceAll(".*/", "");
                    return () -> new ByteArrayInputStream(Json.write(schema(version, name)));
                })));
    }

    private static List<Path> files(String directory) throws IOException {
        try (Stream<Path> files = Files.list(DATA.resolve(directory))) {
            return files.sorted().toList();
        }
    }

    /** The protocol's schemas are of draft 7, but name no draft. */
    private static JsonNode schema(String version, String name) throws IOException {
        return Json.read(Files.readString(DATA.resolve(version + "/schemas/" + name))
                .replace("json-schema.org/schema#", "json-schema.org/draft-07/schema#"));
    }
}
