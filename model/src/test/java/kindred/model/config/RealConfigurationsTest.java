package kindred.model.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import kindred.model.entity.Stamp;
import kindred.model.error.Problems;
import kindred.model.input.EntityInput;
import kindred.model.input.EntityParser;
import kindred.model.input.UnsavedEntity;
import kindred.model.json.Json;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Profile;
import kindred.model.profile.Profiles;
import kindred.model.rule.MatchGroup;
import kindred.model.tenant.SizeLimits;
import kindred.model.wire.EntityView;
import kindred.model.wire.EntityWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealConfigurationsTest {
    @ParameterizedTest
    @ValueSource(strings = {"account360", "b2b", "b2c", "healthcare", "identity360"})
    void parsesWithoutErrorAndKeepsEveryMatchGroup(String name) throws IOException {
        ObjectNode document = document(name);
        ObjectNode before = document.deepCopy();
        Problems problems = new Problems();

        BusinessConfiguration configuration = ConfigurationParser.parse(document, problems);

        assertThat(problems.errors()).isEmpty();
        assertThat(document).isEqualTo(before);
        assertThat(configuration.incomplete()).isEqualTo(name.equals("account360"));
        for (JsonNode type : document.path("entityTypes")) {
            assertThat(configuration.entityType(type.path("uri").asText()).matchGroups())
                    .extracting(MatchGroup::uri)
                    .containsAll(type.path("matchGroups")
                            .valueStream()
                            .map(group -> group.path("uri").asText())
                            .toList());
        }
        ObjectNode resolved = Inheritance.resolve(document);
        assertThat(Inheritance.resolve(resolved)).isEqualTo(resolved);
    }

    @Test
    void findsWhichEndOfTheRelationOwnsAReference() throws IOException {
        BusinessConfiguration b2b = ConfigurationParser.parse(document("b2b"), new Problems());

        assertThat(b2b.entityType("Individual")
                        .reference("Address")
                        .orElseThrow()
                        .ownerIsStart())
                .isTrue();
        assertThat(b2b.entityType("Material")
                        .reference("Supplier")
                        .orElseThrow()
                        .ownerIsStart())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"account360", "b2b", "b2c", "healthcare", "identity360"})
    void anEntityWithEveryAttributeFilledComesBackAsItWasPosted(String name) throws IOException {
        BusinessConfiguration configuration = ConfigurationParser.parse(document(name), new Problems());
        EntityParser parser = new EntityParser(configuration, SizeLimits.DEFAULTS);
        for (EntityType type : configuration.entityTypes().values()) {
            if (type.isAbstract()) {
                continue;
            }
            ObjectNode attributes = filled(type.attributes());
            type.references().stream()
                    .filter(reference ->
                            configuration.entityType(reference.targetType()).isAbstract())
                    .forEach(reference -> attributes.remove(reference.name()));
            EntityInput posted =
                    parser.parse(Json.object().put("type", type.uri()).set("attributes", attributes));
            UnsavedEntity unsaved = posted.toEntity(new Stamp("test", 1));
            Profile profile = new Profiles(configuration, Lookups.NONE).of(unsaved.entity(), unsaved.references(), 1);

            EntityInput again = parser.parse(
                    new EntityWriter(configuration, Lookups.NONE).write(profile, EntityView.parse(null, "sendHidden")));

            assertThat(profile.attributes()).hasSize(attributes.size());
            assertThat(again.attributes()).isEqualTo(posted.attributes());
            assertThat(again.references().stream()
                            .map(reference -> reference.target().attributes()))
                    .isEqualTo(posted.references().stream()
                            .map(reference -> reference.target().attributes())
                            .toList());
        }
    }

    private static ObjectNode filled(Map<String, Attribute> attributes) {
        ObjectNode json = Json.object();
        attributes.forEach((name, attribute) -> {
            if (attribute.kind() == Attribute.Kind.SIMPLE) {
                json.put(name, attribute.valueType() == ValueType.BOOLEAN ? "true" : "20200102");
            } else if (!attribute.attributes().isEmpty()) {
                json.putObject(name).set("value", filled(attribute.attributes()));
            }
        });
        return json;
    }

    private static ObjectNode document(String name) throws IOException {
        String data = System.getenv()
                .getOrDefault("KINDRED_TEST_DATA", System.getProperty("kindred.root") + "/../shared/data");
        Path file = Path.of(data, "configs", name + ".json");
        assumeTrue(Files.exists(file), "KINDRED_TEST_DATA has no " + name);
        return (ObjectNode) Json.read(Files.readAllBytes(file));
    }
}
