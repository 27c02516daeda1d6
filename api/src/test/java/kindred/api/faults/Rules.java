package kindred.api.faults;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import kindred.model.json.Json;

/** Rules that more values can only satisfy further, so that the order of a load does not matter. */
final class Rules {
    static final String TYPE = "configuration/entityTypes/Person";
    static final String SOURCE = "configuration/sources/CRM";
    static final String EMAIL = TYPE + "/matchGroups/Email";
    static final String PHONE_AND_ZIP = TYPE + "/matchGroups/PhoneAndZip";
    static final String BADGE = TYPE + "/matchGroups/Badge";

    private Rules() {}

    static String first() {
        return configuration(false);
    }

    /** The same, and equal badges merge. */
    static String second() {
        return configuration(true);
    }

    private static String configuration(boolean badges) {
        ObjectNode configuration = Json.object();
        configuration.putArray("sources").addObject().put("uri", SOURCE);
        ObjectNode type = configuration.putArray("entityTypes").addObject().put("uri", TYPE);
        for (String name : List.of("Email", "Phone", "Zip", "Badge", "Surname", Posting.NOTE)) {
            type.withArrayProperty("attributes")
                    .addObject()
                    .put("uri", attribute(name))
                    .put("type", "String");
        }
        group(type, EMAIL, "automatic", "Email");
        group(type, PHONE_AND_ZIP, "automatic", "Phone", "Zip");
        group(type, TYPE + "/matchGroups/Surname", "suspect", "Surname");
        if (badges) {
            group(type, BADGE, "automatic", "Badge");
        }
        return configuration.toString();
    }

    private static void group(ObjectNode type, String uri, String kind, String... equal) {
        ArrayNode exact = type.withArrayProperty("matchGroups")
                .addObject()
                .put("uri", uri)
                .put("type", kind)
                .putObject("rule")
                .putArray("exact");
        Stream.of(equal).map(Rules::attribute).forEach(exact::add);
    }

    private static String attribute(String name) {
        return TYPE + "/attributes/" + name;
    }
}
