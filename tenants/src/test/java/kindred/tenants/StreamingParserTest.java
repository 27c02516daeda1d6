package kindred.tenants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import kindred.model.error.Refusal;
import kindred.model.filter.Filter;
import kindred.model.json.Json;
import kindred.model.tenant.Destination;
import kindred.model.tenant.Payload;
import kindred.model.tenant.StreamedType;
import kindred.model.tenant.StreamingSettings;
import org.junit.jupiter.api.Test;

class StreamingParserTest {
    @Test
    void aDestinationInheritsThePayloadKeysThatItDoesNotSet() {
        PhysicalConfiguration configuration = PhysicalConfiguration.parse("acme", json("""
                {'streamingConfig':{'analyzeOvChanges':'True','ovOnly':true,'jmsEventsFilteringFields':['uri','type'],
                  'JMSIncludeMergeTime':true,'messaging':{'destinations':[
                  {'name':'golden','type':'queue','provider':'FEED','ovOnly':false,'payloadType':'deltas',
                   'format':'JSON_ZIP_BASE64','largeObjectsSupport':true,'relationEventsFilteringFields':['type'],
                   'typeFilter':['entity_changed','ENTITIES_MERGED_MANUALLY','INTERACTION_CREATED'],
                   'objectFilter':'equals(type,Person)'},
                  {'name':'crm','provider':'kafka'},
                  {'name':'erp','provider':'kafka','topic':'kindred.acme.finance','enabled':false},
                  {'name':'old','provider':'aws','enabled':false}]}}}"""));

        Payload shared = new Payload(
                Payload.Type.SNAPSHOT, Payload.Format.JSON, true, true, true, false, List.of("uri", "type"), List.of());
        Payload own = new Payload(
                Payload.Type.DELTAS,
                Payload.Format.JSON_ZIP_BASE64,
                false,
                true,
                true,
                true,
                List.of("uri", "type"),
                List.of("type"));
        StreamingSettings streaming = configuration.settings().streaming();
        assertThat(streaming)
                .isEqualTo(new StreamingSettings(
                        true,
                        shared,
                        List.of(
                                new Destination(
                                        "golden",
                                        null,
                                        true,
                                        Set.of(StreamedType.ENTITY_CHANGED, StreamedType.ENTITIES_MERGED),
                                        Filter.parse("equals(type,Person)"),
                                        own),
                                new Destination("crm", "kindred.acme.crm", true, StreamedType.USUAL, null, shared),
                                new Destination(
                                        "erp", "kindred.acme.finance", false, StreamedType.USUAL, null, shared))));
        assertThat(streaming.relayed("acme"))
                .map(Destination::topic)
                .containsExactly("kindred.acme.events", "kindred.acme.crm");
        assertThat(PhysicalConfiguration.parse("acme", json(configuration.document()))
                        .settings()
                        .streaming())
                .isEqualTo(streaming);
        assertThat(json(configuration.document())
                        .at("/streamingConfig/messaging/destinations/1")
                        .has("ovOnly"))
                .isFalse();
    }

    @Test
    void everyFaultIsRefusedAtItsPathAndAFaultyDestinationNeverStreams() {
        ObjectNode document = json("""
                {'streamingConfig':{'payloadType':'DELTA','messaging':{'destinations':[
                  7,
                  {'provider':'feed'},
                  {'name':'a'},
                  {'name':'b','provider':'aws'},
                  {'name':'c','provider':'feed','typeFilter':['ENTITY_CHANGED','ENTITY_CRATED']},
                  {'name':'d','provider':'feed','objectFilter':'equal(type,X)'},
                  {'name':'e','provider':'feed','objectFilter':'gt(matches,0)'},
                  {'name':'kindred.other.crm','provider':'kafka'},
                  {'name':'x_events','provider':'kafka'},
                  {'name':'a b','provider':'kafka'},
                  {'name':'f.g','provider':'kafka'},
                  {'name':'f_g','provider':'kafka'},
                  {'name':'f.g','provider':'feed'},
                  {'name':'h','provider':'feed','JMSEventsFilteringFields':'uri'}]}}}""");

        assertThatThrownBy(() -> PhysicalConfiguration.parse("acme", document))
                .isInstanceOfSatisfying(Refusal.class, refusal -> {
                    assertThat(refusal.problems())
                            .map(problem -> problem.path()
                                            .replace("$.streamingConfig.", "")
                                            .replace("messaging.destinations", "")
                                    + " " + problem.code().number())
                            .containsExactly(
                                    "payloadType 9001",
                                    "[0] 9001",
                                    "[1].name 9001",
                                    "[2].provider 9001",
                                    "[3].provider 9008",
                                    "[4].typeFilter[1] 9001",
                                    "[5].objectFilter 9002",
                                    "[6].objectFilter 9008",
                                    "[7].name 9001",
                                    "[8].name 9001",
                                    "[9].name 9001",
                                    "[11].name 9001",
                                    "[12].name 9001",
                                    "[13].JMSEventsFilteringFields 9001");
                    assertThat(refusal.detail()).contains("nearest known name is 'ENTITY_CREATED'");
                });
        assertThat(PhysicalConfiguration.stored("acme", document)
                        .settings()
                        .streaming()
                        .destinations())
                .map(Destination::topic)
                .containsExactly("kindred.acme.f.g");
    }

    private static ObjectNode json(String text) {
        return (ObjectNode) Json.read(text.replace('\'', '"'));
    }
}
