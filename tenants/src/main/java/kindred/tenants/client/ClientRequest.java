package kindred.tenants.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Spelling;

/** The name and roles of a client that is to be made. */
public record ClientRequest(String name, Set<ClientRole> roles) {
    /** Refuses the document with all its faults, if it has any. */
    public static ClientRequest parse(JsonNode document) {
        Problems problems = new Problems();
        String name = Credentials.name(document, problems);
        Set<ClientRole> roles = roles(document.path("roles"), problems);
        problems.refuseOnError("The client");
        return new ClientRequest(name, roles);
    }

    private static Set<ClientRole> roles(JsonNode words, Problems problems) {
        List<String> known =
                Stream.of(ClientRole.values()).map(ClientRole::word).toList();
        String choice = String.join(", ", known);
        Set<ClientRole> roles = EnumSet.noneOf(ClientRole.class);
        if (!words.isArray() || words.isEmpty()) {
            problems.error(ErrorCode.BAD_PARAMETER, "$.roles", "must be an array of one or more of " + choice);
            return roles;
        }
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i).asText();
            String path = "$.roles[" + i + "]";
            ClientRole.of(word)
                    .ifPresentOrElse(
                            roles::add,
                            () -> problems.error(
                                    ErrorCode.BAD_PARAMETER,
                                    path,
                                    "must be one of " + choice + Spelling.nearest(word, known)));
        }
        return Collections.unmodifiableSet(roles);
    }
}
