package kindred.api.configuration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kindred.api.access.Needs;
import kindred.api.access.Role;
import kindred.api.error.ErrorBody;
import kindred.api.http.Routes;
import kindred.config.ActiveTenant;
import kindred.config.ActiveTenants;
import kindred.engine.GroupStatus;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path(Routes.TENANT)
class DictionaryCheckResource {
    private static final int MOST_NOTES = 100;

    private final ActiveTenants tenants;

    DictionaryCheckResource(ActiveTenants tenants) {
        this.tenants = tenants;
    }

    @GET
    @Path("validateRegexpDictionaries")
    @Needs(Role.READER)
    @Operation(summary = "List the dictionaries that match groups miss, and the lines that they skip")
    public JsonNode validate(String tenant) {
        return report(tenants.fresh(tenant));
    }

    static JsonNode report(ActiveTenant tenant) {
        ObjectNode answer = Json.object().put("tenantId", tenant.id());
        ArrayNode details = answer.putArray("validationDetails");
        for (GroupStatus group : tenant.rules().groups()) {
            for (String name : group.missingDictionaries()) {
                details.add(detail(group, name, ErrorCode.NOT_FOUND, List.of("It has not been uploaded")));
            }
            Map<String, List<String>> notes = new LinkedHashMap<>();
            group.badLines()
                    .forEach(bad -> notes.computeIfAbsent(bad.dictionary(), name -> new ArrayList<>())
                            .add("Line " + bad.line() + " is skipped: " + bad.fault()));
            notes.forEach((name, lines) -> details.add(detail(group, name, ErrorCode.BAD_DICTIONARY_LINE, lines)));
        }
        return answer;
    }

    private static ObjectNode detail(GroupStatus group, String dictionary, ErrorCode code, List<String> notes) {
        ObjectNode detail = Json.object().put("matchGroup", group.uri()).put("dictionaryName", dictionary);
        notes.stream().limit(MOST_NOTES).forEach(detail.putArray("validationNotes")::add);
        return detail.put("totalValidationNotes", notes.size())
                .set("exception", ErrorBody.of(new Refusal(code, notes.get(0))));
    }
}
