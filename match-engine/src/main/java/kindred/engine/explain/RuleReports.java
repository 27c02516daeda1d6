package kindred.engine.explain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kindred.engine.GroupStatus;
import kindred.engine.Phrases;
import kindred.engine.RuleBook;
import kindred.engine.TypeRules;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import kindred.model.rule.Parameter;
import kindred.model.rule.RuleSettings;

/** Reports on a tenant's rules as a whole. */
public final class RuleReports {
    private static final int NOTES_LISTED = 100;

    private RuleReports() {}

    /** The answer of {@code validateRegexpDictionaries}: one entry per group and dictionary of replacements. */
    public static ObjectNode regexpDictionaries(String tenantId, RuleBook book) {
        ObjectNode report = Json.object().put("tenantId", tenantId);
        ArrayNode details = report.putArray("validationDetails");
        for (GroupStatus group : book.groups()) {
            for (String dictionary : replacementDictionaries(group)) {
                List<String> notes = group.badLines().stream()
                        .filter(bad -> bad.dictionary().equals(dictionary))
                        .map(bad -> "Line " + bad.line() + " is skipped: " + bad.fault())
                        .toList();
                ObjectNode entry =
                        details.addObject().put("matchGroup", group.uri()).put("dictionaryName", dictionary);
                entry.set(
                        "validationNotes",
                        Json.MAPPER.valueToTree(notes.subList(0, Math.min(notes.size(), NOTES_LISTED))));
                entry.put("totalValidationNotes", notes.size());
                if (group.missingDictionaries().contains(dictionary)) {
                    exception(entry, ErrorCode.NOT_FOUND, "The dictionary has not been uploaded");
                } else if (!notes.isEmpty()) {
                    exception(entry, ErrorCode.BAD_DICTIONARY_LINE, "The dictionary has lines that cannot be used");
                }
            }
        }
        return report;
    }

    /** Every group with whether it is active, and why not. */
    public static ArrayNode groups(RuleBook book) {
        ArrayNode groups = Json.array();
        for (GroupStatus group : book.groups()) {
            ObjectNode entry = groups.addObject()
                    .put("uri", group.uri())
                    .put("label", group.definition().label())
                    .put("active", group.active())
                    .put("bypassed", group.bypassed())
                    .put("makesPhrases", group.makesPhrases());
            group.inactiveReason().ifPresent(reason -> entry.put("reason", reason));
            entry.set("missingDictionaries", Json.MAPPER.valueToTree(group.missingDictionaries()));
        }
        return groups;
    }

    /** The labels of the groups that gave an entity the phrase with this hash: {@code matchRuleLabels}. */
    public static List<String> labelsOf(long hash, Phrases phrases, TypeRules rules) {
        return phrases.byGroup().entrySet().stream()
                .filter(group -> group.getValue().stream().anyMatch(text -> Phrases.hash(rules.type(), text) == hash))
                .map(group -> rules.group(group.getKey()).definition().label())
                .toList();
    }

    private static Set<String> replacementDictionaries(GroupStatus group) {
        Set<String> names = new LinkedHashSet<>();
        for (RuleSettings.Cleanse cleanse : group.definition().settings().cleansers()) {
            if (cleanse.adapter().simpleName().equals("RegexpReplaceCleanser")
                    && cleanse.adapter().parameters().fields().get("dictionary") instanceof Parameter.Text name
                    && !name.text().isBlank()) {
                names.add(name.text().strip());
            }
        }
        group.badLines().forEach(bad -> names.add(bad.dictionary()));
        return names;
    }

    private static void exception(ObjectNode entry, ErrorCode code, String message) {
        entry.putObject("exception").put("errorCode", code.number()).put("detailMessage", message);
    }
}
