package kindred.api.oidc;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kindred.events.ingest.KafkaIngest;
import kindred.pipeline.match.Matcher;
import kindred.tenants.client.ClientRole;

/** Reads a name and rights from a token's claims. What it does not understand gives no right. */
public record ClaimMapping(
        String tenantClaim,
        String rolesClaim,
        Optional<String> userClaim,
        String rolePrefix,
        Optional<String> operatorRole) {
    private static final List<String> USUAL_NAMES = List.of("preferred_username", "email", "sub");
    private static final int LONGEST_NAME = 200;
    private static final String MARK = "oidc:";
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}]");

    /** The names that Kindred gives: people often choose their own, and must not pass for one of these. */
    private static final Pattern TAKEN = Pattern.compile(
            "operator|" + Matcher.USER + "|" + KafkaIngest.USER + "|[a-z0-9-]+-[0-9a-f]{16}|" + MARK + ".*",
            Pattern.CASE_INSENSITIVE);

    Person read(JsonNode claims) {
        List<String> tenants = texts(claim(claims, tenantClaim));
        JsonNode given = claim(claims, rolesClaim);
        // Only scopes are separated by spaces. A lone group "Domain admin" is no admin.
        List<String> words = given.isTextual() && Set.of("scope", "scp").contains(rolesClaim)
                ? List.of(given.asText().split(" ", -1))
                : texts(given);
        Map<String, Set<ClientRole>> roles = new HashMap<>();
        for (String word : words) {
            grant(word, tenants, roles);
        }
        for (Map.Entry<String, JsonNode> ofTenant : given.properties()) {
            texts(ofTenant.getValue()).forEach(word -> grant(word, List.of(ofTenant.getKey()), roles));
        }
        return new Person(name(claims), operatorRole.filter(words::contains).isPresent(), Map.copyOf(roles));
    }

    boolean isTenantRole(String word) {
        Map<String, Set<ClientRole>> roles = new HashMap<>();
        grant(word, List.of(""), roles);
        return !roles.isEmpty();
    }

    /** {@code tenant:role} holds in that tenant, and a bare role in each of {@code tenants}. */
    private void grant(String word, List<String> tenants, Map<String, Set<ClientRole>> roles) {
        if (!word.startsWith(rolePrefix)) {
            return;
        }
        String own = word.substring(rolePrefix.length());
        int colon = own.indexOf(':');
        for (ClientRole role : ClientRole.values()) {
            if (role.word().equalsIgnoreCase(own.substring(colon + 1))) {
                for (String tenant : colon < 0 ? tenants : List.of(own.substring(0, colon))) {
                    roles.computeIfAbsent(tenant, absent -> EnumSet.noneOf(ClientRole.class))
                            .add(role);
                }
            }
        }
    }

    private String name(JsonNode claims) {
        String name = userClaim.map(chosen -> List.of(chosen, "sub")).orElse(USUAL_NAMES).stream()
                .map(path -> claim(claims, path).asText(""))
                .map(text -> INVISIBLE.matcher(text).replaceAll("").strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(MARK);
        String cut = name.substring(
                0, name.offsetByCodePoints(0, Math.min(LONGEST_NAME, name.codePointCount(0, name.length()))));
        return TAKEN.matcher(cut).matches() ? MARK + cut : cut;
    }

    /** Dots lead into objects, but may also be part of a name, as they are where a URL is one. */
    private static JsonNode claim(JsonNode claims, String path) {
        JsonNode found = claims.path(path);
        for (int dot = path.lastIndexOf('.'); dot > 0 && found.isMissingNode(); dot = path.lastIndexOf('.', dot - 1)) {
            if (claims.has(path.substring(0, dot))) {
                found = claim(claims.path(path.substring(0, dot)), path.substring(dot + 1));
            }
        }
        return found;
    }

    private static List<String> texts(JsonNode value) {
        return (value.isArray() ? value.valueStream() : Stream.of(value))
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .toList();
    }
}
