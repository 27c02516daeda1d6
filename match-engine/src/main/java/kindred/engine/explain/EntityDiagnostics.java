package kindred.engine.explain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kindred.engine.AttributeNames;
import kindred.engine.GroupStatus;
import kindred.engine.Inspection;
import kindred.engine.Phrases;
import kindred.engine.RuleBook;
import kindred.engine.Shortfall;
import kindred.engine.TypeRules;
import kindred.model.json.Json;
import kindred.model.profile.Profile;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/** The answers of {@code matchTokens}, {@code matchDocument} and {@code matchTokensDetailed}. Not thread-safe. */
public final class EntityDiagnostics {
    private final TypeRules rules;
    private final AttributeNames names;
    private final Profile profile;
    private final Inspection inspection;
    private final Set<Long> indexed;
    private final @Nullable Profile matched;

    public EntityDiagnostics(RuleBook book, Subject subject) {
        StoredEntity stored = subject.stored();
        this.profile = subject.profile();
        this.rules = book.forType(profile.entity().type());
        this.names = new AttributeNames(book.configuration().entityType(rules.type()));
        this.inspection = rules.inspect(profile);
        this.indexed = stored == null ? Set.of() : stored.hashes();
        this.matched = stored == null ? null : stored.matched();
    }

    /** The hashes to look up for {@link #matchTokens}: the entity's present ones and its stored ones, sorted. */
    public long[] hashes() {
        return LongStream.concat(
                        Arrays.stream(inspection.phrases().hashes()),
                        indexed.stream().mapToLong(Long::longValue))
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * Lists the phrases and, with {@code db}, the stored ones.
     *
     * @param existing the hashes that any entity has in the token index
     * @param hashTokens whether to show hashes in place of phrases
     */
    public ArrayNode matchTokens(Set<Long> existing, Set<Long> overcollisioned, boolean db, boolean hashTokens) {
        ArrayNode answer = Json.array();
        ObjectNode entry = answer.addObject();
        Map<Long, String> generated = byHash(inspection);
        Map<String, Map<Long, String>> lists = new LinkedHashMap<>(Map.of("generatedTokens", generated));
        if (db) {
            lists.put("databaseTokens", storedPhrases());
        }
        lists.forEach((key, phrases) -> {
            ArrayNode tokens = entry.putArray(key);
            phrases.forEach((hash, text) -> {
                ObjectNode token = tokens.addObject()
                        .put("value", hashTokens ? hex(hash) : text)
                        .put("existsInDB", existing.contains(hash) || indexed.contains(hash))
                        .put("linkedToEntity", indexed.contains(hash));
                if (overcollisioned.contains(hash)) {
                    token.put("overcollisioned", true);
                }
            });
        });
        if (db) {
            entry.put("areEqual", generated.keySet().equals(indexed));
        }
        addShortfalls(entry);
        return answer;
    }

    public ArrayNode matchDocument(boolean db) {
        ArrayNode answer = Json.array();
        ObjectNode entry = answer.addObject();
        ObjectNode generated =
                document(profile, inspection, inspection.phrases().texts());
        entry.set("generatedDocument", generated);
        if (db) {
            ObjectNode stored = matched == null
                    ? null
                    : document(matched, rules.inspect(matched), storedPhrases().values());
            entry.set("databaseDocument", stored);
            entry.put(
                    "areEqual",
                    stored != null
                            && byHash(inspection).keySet().equals(indexed)
                            && Stream.of("document", "places")
                                    .allMatch(key -> stored.path(key).equals(generated.path(key))));
        }
        addShortfalls(entry);
        return answer;
    }

    /** Shows how the named groups, or else all active ones, arrive at their phrases. */
    public ObjectNode matchTokensDetailed(Set<String> groupUris) {
        new TreeSet<>(groupUris).forEach(rules::group);
        List<GroupStatus> groups = rules.groups().stream()
                .filter(group -> groupUris.isEmpty() ? group.active() : groupUris.contains(group.uri()))
                .toList();
        List<String> phrases = groups.stream()
                .filter(group -> !inspection.phrases().omittedGroups().contains(group.uri()))
                .flatMap(group -> inspection.tokens(group, group.definition().rule()).texts().stream())
                .distinct()
                .toList();
        ObjectNode answer = Json.object().put("tokensTotal", phrases.size());
        answer.set("tokens", Json.MAPPER.valueToTree(phrases));
        ArrayNode explained = answer.putArray("matchGroups");
        for (GroupStatus group : groups) {
            ObjectNode entry = explained.addObject().put("uri", group.uri());
            group.inactiveReason().ifPresent(reason -> entry.put("inactive", reason));
            ArrayNode operands = entry.putArray("operands");
            if (group.fault() == null && !group.definition().negative()) {
                RuleNode.And root = group.definition().rule();
                boolean oneAnd = root.operands().size() == 1 && root.operands().get(0) instanceof RuleNode.And;
                operands.add(operand(group, oneAnd ? root.operands().get(0) : root));
            }
        }
        addShortfalls(answer);
        return answer;
    }

    private ObjectNode operand(GroupStatus group, RuleNode node) {
        Inspection.Yield tokens = inspection.tokens(group, node);
        ObjectNode json = Json.object()
                .put("operandName", GroupExplanation.operatorOf(node))
                .put("tokensTotal", tokens.count());
        json.set("tokens", Json.MAPPER.valueToTree(tokens.texts()));
        if (GroupExplanation.isLeaf(node)) {
            ArrayNode values = json.putArray("values");
            for (List<Inspection.Seen> ofAttribute :
                    inspection.term(group, node).values()) {
                ArrayNode list = values.addArray();
                ofAttribute.forEach(seen -> list.addObject()
                        .put("attributeUri", names.uri(seen.attribute()))
                        .put("value", seen.text())
                        .put("ov", seen.ov())
                        .put("cleansed", seen.cleansed()));
            }
        } else if (!(node instanceof RuleNode.Not)) {
            ArrayNode operands = json.putArray("operands");
            List<RuleNode> children = node instanceof RuleNode.Or or ? or.operands() : ((RuleNode.And) node).operands();
            children.forEach(child -> operands.add(operand(group, child)));
        }
        return json;
    }

    private ObjectNode document(Profile of, Inspection inspected, Collection<String> phrases) {
        ObjectNode json = Json.object();
        json.set("document", DocumentWriter.values(inspected));
        json.set("tokens", Json.MAPPER.valueToTree(phrases));
        json.put("version", of.entity().version()).put("type", rules.type());
        ObjectNode places = DocumentWriter.places(inspected);
        if (!places.isEmpty()) {
            json.set("places", places);
        }
        return json;
    }

    /** Only hashes are stored, so a phrase that today's rules no longer make is shown as its hash. */
    private Map<Long, String> storedPhrases() {
        Map<Long, String> phrases = byHash(inspection);
        if (matched != null) {
            phrases.putAll(byHash(rules.inspect(matched)));
        }
        phrases.keySet().retainAll(indexed);
        new TreeSet<>(indexed).forEach(hash -> phrases.putIfAbsent(hash, hex(hash)));
        return phrases;
    }

    private Map<Long, String> byHash(Inspection of) {
        Map<Long, String> phrases = new LinkedHashMap<>();
        of.phrases().texts().forEach(text -> phrases.put(Phrases.hash(rules.type(), text), text));
        return phrases;
    }

    private void addShortfalls(ObjectNode json) {
        for (Shortfall shortfall : inspection.shortfalls()) {
            ObjectNode entry = json.withArrayProperty("shortfalls")
                    .addObject()
                    .put("kind", shortfall.kind().name())
                    .put("matchGroup", shortfall.group());
            if (!shortfall.attribute().isEmpty()) {
                entry.put("attribute", shortfall.attribute());
            }
        }
    }

    private static String hex(long hash) {
        return String.format(Locale.ROOT, "%016x", hash);
    }
}
