package kindred.pipeline.testing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kindred.model.json.Json;

/** Writes small configurations. In rules, {@code @Address.City} stands for that attribute's URI. */
public final class Model {
    public static final String PERSON = "configuration/entityTypes/Person";
    public static final String LOCATION = "configuration/entityTypes/Location";

    private final Map<String, List<String>> groups =
            new HashMap<>(Map.of(PERSON, new ArrayList<>(), LOCATION, new ArrayList<>()));
    private final Map<String, String> extras = new HashMap<>(Map.of(PERSON, "", LOCATION, ""));
    private String referenceExtras = "";
    private String typedAttributes = "";
    private ObjectNode given;

    /** A configuration that was written elsewhere. */
    public static Model of(ObjectNode configuration) {
        Model model = new Model();
        model.given = configuration;
        return model;
    }

    public static String group(String name) {
        return PERSON + "/matchGroups/" + name;
    }

    public Model automatic(String name, String rule) {
        return group(PERSON, name, "'type':'automatic','rule':" + rule);
    }

    public Model suspect(String name, String rule) {
        return group(PERSON, name, "'type':'suspect','scoreStandalone':40,'rule':" + rule);
    }

    public Model negative(String name, String rule) {
        return group(PERSON, name, "'type':'suspect','negativeRule':" + rule);
    }

    public Model group(String type, String name, String fields) {
        String expanded = java.util.regex.Pattern.compile("@([\\w.]+)")
                .matcher(fields)
                .replaceAll(found -> "'" + uri(type, found.group(1)) + "'");
        groups.get(type).add("{'uri':'%s/matchGroups/%s','label':'%s',%s}".formatted(type, name, name, expanded));
        return this;
    }

    /** Adds keys to an entity type. */
    public Model with(String type, String fields) {
        extras.merge(type, fields + ",", String::concat);
        return this;
    }

    /** Gives Person one more attribute. */
    public Model attribute(String name, String type) {
        typedAttributes += ",{'uri':'%s','type':'%s'}".formatted(uri(PERSON, name), type);
        return this;
    }

    /** Gives Person an attribute with that whole definition. */
    public Model withAttribute(String definition) {
        typedAttributes += "," + definition;
        return this;
    }

    public Model withReference(String fields) {
        referenceExtras += fields + ",";
        return this;
    }

    public ObjectNode json() {
        if (given != null) {
            return given;
        }
        String text = """
                {'sources':[{'uri':'configuration/sources/CRM'},{'uri':'configuration/sources/ERP'}],
                 'matchActions':[{'name':'RELATIVES','mapping':[{'class':'StreamingPotentialLinkActionHandler'}]}],
                 'relationTypes':[{'uri':'configuration/relationTypes/LivesAt',
                   'startObject':{'objectTypeURI':'%1$s'},'endObject':{'objectTypeURI':'%2$s'},
                   'attributes':[{'uri':'configuration/relationTypes/LivesAt/attributes/Use','type':'String'}]}],
                 'entityTypes':[
                  {'uri':'%1$s',%3$s'matchGroups':[%4$s],'attributes':[%5$s,
                    {'uri':'%1$s/attributes/Secret','type':'String','hidden':true},
                    {'uri':'%1$s/attributes/Address','type':'Reference',%9$s'referencedEntityTypeURI':'%2$s',
                     'relationshipTypeURI':'configuration/relationTypes/LivesAt',
                     'referencedAttributeURIs':['%2$s/attributes/Street','%2$s/attributes/City','configuration/relationTypes/LivesAt/attributes/Use']}]},
                  {'uri':'%2$s',%6$s'matchGroups':[%7$s],'attributes':[%8$s]}]}""".formatted(
                PERSON,
                LOCATION,
                extras.get(PERSON),
                String.join(",", groups.get(PERSON)),
                attributes(PERSON, "First", "Last", "Suffix", "Email", "Phone", "Town", "TaxId") + typedAttributes,
                extras.get(LOCATION),
                String.join(",", groups.get(LOCATION)),
                attributes(LOCATION, "Street", "City", "Parcel"),
                referenceExtras);
        return (ObjectNode) Json.read(text.replace('\'', '"'));
    }

    private static String attributes(String type, String... names) {
        return Arrays.stream(names)
                .map(name -> "{'uri':'%s','type':'String'}".formatted(uri(type, name)))
                .collect(Collectors.joining(","));
    }

    private static String uri(String type, String path) {
        return type + "/attributes/" + path.replace(".", "/attributes/");
    }
}
