package kindred.api.configuration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;

/** A small configuration. In the texts, {@code ~} stands for the URI of the type Person. */
final class Fixtures {
    static final String PERSON = "configuration/entityTypes/Person";

    static final String PEOPLE = expand("""
            {"label":"People","sources":[{"uri":"configuration/sources/CRM"}],
             "entityTypes":[{"uri":"~",
               "attributes":[
                 {"uri":"~/attributes/Name","name":"Name","type":"String"},
                 {"uri":"~/attributes/Email","name":"Email","type":"String"}],
               "matchGroups":[
                 {"uri":"~/matchGroups/ByEmail","type":"automatic","rule":{"exact":["~/attributes/Email"]}},
                 {"uri":"~/matchGroups/ByName","type":"suspect","rule":{"exact":["~/attributes/Name"],
                   "comparatorClasses":{"mapping":[{"attribute":"~/attributes/Name","class":"BasicStringComparator"}]}}}]}],
             "relationTypes":[{"uri":"configuration/relationTypes/Knows",
               "startObject":{"objectTypeURI":"~"},"endObject":{"objectTypeURI":"~"}}]}""");

    private Fixtures() {}

    static String expand(String text) {
        return text.replace("~", PERSON);
    }

    static String labelled(String label) {
        return PEOPLE.replace("\"People\"", '"' + label + '"');
    }

    /** Every value that was sent is in its place in what came back, apart from the stamps that a save sets. */
    static void assertNothingLost(JsonNode sent, JsonNode returned, String path) {
        if (sent.isObject()) {
            assertThat(returned.isObject()).as(path).isTrue();
            sent.forEachEntry((key, value) -> {
                if (!path.equals("$") || !key.matches("updatedTime|updatedBy")) {
                    assertNothingLost(value, returned.path(key), path + "." + key);
                }
            });
        } else if (sent.isArray()) {
            assertThat(returned.isArray()).as(path).isTrue();
            for (int i = 0; i < sent.size(); i++) {
                assertNothingLost(sent.get(i), returned.path(i), path + "[" + i + "]");
            }
        } else {
            assertThat(returned.toString()).as(path).isEqualTo(sent.toString());
        }
    }
}
