package kindred.engine.explain;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.rule.ClassSpec;
import kindred.model.tenant.SizeLimits;
import org.jspecify.annotations.Nullable;

/** The body of a string tool. Readers note each fault and carry on, so that all are refused at once. */
final class ToolRequest {
    private static final int MOST_VALUES = 1_000;
    private static final int MOST_MEMBERS = 20;

    private final JsonNode body;
    private final Problems problems = new Problems();

    /** The request's one {@code multi} operand: its own class and its members', each null unless mapped. */
    record Multi(@Nullable ClassSpec spec, List<String> members, List<@Nullable ClassSpec> memberSpecs) {}

    ToolRequest(JsonNode body) {
        if (!body.isObject()) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The body must be a JSON object");
        }
        this.body = body;
    }

    Problems problems() {
        return problems;
    }

    boolean fuzzy() {
        return flag(body.path("fuzzy"), "$.fuzzy");
    }

    boolean flag(JsonNode node, String path) {
        if (!absent(node) && !List.of("true", "false").contains(node.asText().toLowerCase(Locale.ROOT))) {
            error(path, "must be true or false");
        }
        return node.asText().equalsIgnoreCase("true");
    }

    String text(String key) {
        return text(body.path(key), "$." + key);
    }

    List<String> texts(String key) {
        JsonNode list = body.path(key);
        if (!list.isArray() || list.size() > MOST_VALUES) {
            error("$." + key, "must be an array of at most " + MOST_VALUES + " texts");
            return List.of();
        }
        return IntStream.range(0, list.size())
                .mapToObj(i -> text(list.get(i), "$." + key + "[" + i + "]"))
                .toList();
    }

    /** Refuses at once when it is missing, so read it last. */
    ClassSpec spec(String key) {
        Optional<ClassSpec> spec = key.equals("cleanser")
                ? ClassSpec.parseCleanser(body.path(key), "$." + key, problems)
                : ClassSpec.parse(body.path(key), "$." + key, problems);
        if (spec.isEmpty() && problems.errors().isEmpty()) {
            error("$." + key, "is required");
        }
        if (spec.isEmpty()) {
            problems.refuseOnError("The request");
        }
        return spec.orElseThrow();
    }

    Multi multi(String classesKey) {
        JsonNode operands = body.path("multi");
        JsonNode multi = operands.isArray() && operands.size() == 1 ? operands.path(0) : operands;
        JsonNode attributes = multi.path("attributes");
        if (!multi.path("uri").isTextual()
                || !attributes.isArray()
                || attributes.isEmpty()
                || attributes.size() > MOST_MEMBERS) {
            error("$.multi", "must hold one operand, with a 'uri' and 1 to " + MOST_MEMBERS + " 'attributes'");
            problems.refuseOnError("The request");
        }
        JsonNode given = body.path(classesKey);
        JsonNode mappings = given.has("mapping") ? given.path("mapping") : given;
        Map<String, ClassSpec> specs = new HashMap<>();
        if (!mappings.isArray()) {
            error("$." + classesKey, "must be an array of classes, each with its 'attribute'");
        }
        for (int i = 0; mappings.isArray() && i < mappings.size(); i++) {
            String path = "$." + classesKey + "[" + i + "]";
            String attribute = text(mappings.get(i).path("attribute"), path + ".attribute");
            ClassSpec.parse(mappings.get(i), path, problems).ifPresent(spec -> specs.put(attribute, spec));
        }
        List<String> members = attributes
                .valueStream()
                .map(member -> text(member, "$.multi[0].attributes"))
                .toList();
        List<@Nullable ClassSpec> memberSpecs = new ArrayList<>();
        members.forEach(member -> memberSpecs.add(specs.get(member)));
        return new Multi(specs.get(multi.path("uri").asText()), members, memberSpecs);
    }

    List<@Nullable String> tuple(String key, Multi multi) {
        JsonNode values = body.path(key);
        if (!values.isObject()) {
            error("$." + key, "must be an object from attribute URI to text");
        }
        List<@Nullable String> tuple = new ArrayList<>();
        for (String member : multi.members()) {
            tuple.add(absent(values.path(member)) ? null : text(values.path(member), "$." + key + "." + member));
        }
        return tuple;
    }

    void error(String path, String message) {
        problems.error(ErrorCode.BAD_PARAMETER, path, message);
    }

    private String text(JsonNode node, String path) {
        int longest = SizeLimits.DEFAULTS.maxAttributeValueSize();
        if (absent(node) || node.isContainerNode()) {
            error(path, "must be a text");
        } else if (node.asText().length() > longest) {
            problems.error(ErrorCode.VALUE_TOO_LONG, path, "must have at most " + longest + " characters");
        }
        return node.asText();
    }

    private static boolean absent(JsonNode node) {
        return node.isMissingNode() || node.isNull();
    }
}
