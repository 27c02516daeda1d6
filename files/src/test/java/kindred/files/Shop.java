package kindred.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import kindred.model.json.Json;

/** A configuration with attributes of every kind. */
public final class Shop {
    private Shop() {}

    public static ObjectNode configuration() {
        return (ObjectNode) Json.read("""
                {'sources':[{'uri':'configuration/sources/CRM'}],
                 'entityTypes':[
                  {'uri':'#Person',
                   'attributes':[
                    {'uri':'@First','type':'String'},
                    {'uri':'@Last','type':'String','label':'Family name'},
                    {'uri':'@Email','type':'String','survivorshipStrategy':'Aggregation'},
                    {'uri':'@Town','type':'String','survivorshipStrategy':'Frequency'},
                    {'uri':'@Born','type':'Date'},
                    {'uri':'@Spent','type':'Number'},
                    {'uri':'@Member','type':'Boolean'},
                    {'uri':'@Phone','type':'Nested','attributes':[
                      {'uri':'@Phone/attributes/Number','type':'String'},{'uri':'@Phone/attributes/Type','type':'String'}]}],
                   'matchGroups':[{'uri':'#Person/matchGroups/NameAndBirth','type':'automatic','rule':{'exact':['@Last','@Born']}}]},
                  {'uri':'#Store','attributes':[{'uri':'#Store/attributes/Town','type':'String'}]}]}""".replace("@", "#Person/attributes/")
                .replace("#", "configuration/entityTypes/")
                .replace('\'', '"'));
    }
}
