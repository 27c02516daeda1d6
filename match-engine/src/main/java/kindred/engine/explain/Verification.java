package kindred.engine.explain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.engine.GroupStatus;
import kindred.engine.RuleBook;
import kindred.engine.TypeRules;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.profile.Profile;

/**
 * The answer of {@code _verifyMatches}, in two steps: {@link #hashes()} says which phrases to look up in the token index,
 * and {@link #answer} takes those of them that are over-collisioned. Not thread-safe.
 */
public final class Verification {
    private final RuleBook book;
    private final VerifyRequest request;
    private final VerifyOptions options;
    private final TypeRules rules;
    private final Side first;
    private final Side second;
    private final Set<String> notes;

    private Verification(
            RuleBook book,
            VerifyRequest request,
            VerifyOptions options,
            Subject first,
            Subject second,
            Set<String> notes) {
        String type = first.profile().entity().type();
        String other = second.profile().entity().type();
        if (!type.equals(other)) {
            throw new Refusal(
                    ErrorCode.TYPES_DIFFER,
                    "The two sides have different entity types: '" + type + "' and '" + other + "'");
        }
        boolean ownRules = request.matchGroups().isEmpty();
        Problems problems = new Problems();
        this.rules = ownRules ? book.forType(type) : book.adHoc(type, request.matchGroups(), problems);
        problems.refuseOnError("The request");
        problems.warnings().forEach(warning -> notes.add("Warning at " + warning));
        new TreeSet<>(options.rules()).forEach(rules::group);
        this.book = book;
        this.request = request;
        this.options = options;
        this.notes = notes;
        this.first = Side.of("first", first, rules, options, ownRules);
        this.second = Side.of("second", second, rules, options, ownRules);
    }

    /** Entity mode: the caller has loaded or parsed the request's two sides. */
    public static Verification ofEntities(
            RuleBook book, VerifyRequest request, VerifyOptions options, Subject first, Subject second) {
        return new Verification(book, request, options, first, second, new LinkedHashSet<>());
    }

    /** Raw-document mode. */
    public static Verification ofDocuments(RuleBook book, VerifyRequest request, VerifyOptions options) {
        Set<String> notes = new LinkedHashSet<>();
        Profile first = new DocumentReader("firstDocument", notes).read(request.first(), book.configuration());
        Profile second = new DocumentReader("secondDocument", notes).read(request.second(), book.configuration());
        return new Verification(book, request, options, new Subject(first, null), new Subject(second, null), notes);
    }

    /** The entity type's bare name. */
    public String type() {
        return rules.type();
    }

    /** The hashes of the phrases that both sides have, sorted. */
    public long[] hashes() {
        return all(first)
                .filter(all(second).collect(Collectors.toSet())::contains)
                .mapToLong(first::hash)
                .sorted()
                .distinct()
                .toArray();
    }

    public ObjectNode answer(Set<Long> overcollisioned) {
        Pair pair = new Pair(rules, first, second, options.checkOvercollisionedTokens() ? overcollisioned : Set.of());
        List<GroupStatus> chosen = rules.groups().stream()
                .filter(group -> options.rules().isEmpty() || options.rules().contains(group.uri()))
                .toList();
        ObjectNode answer = Json.object();
        List<String> summary = new Summary(pair, chosen, book.settings(), request).lines(notes);
        answer.set("summary", Json.MAPPER.valueToTree(summary));
        answer.put("outcome", outcome(pair));
        answer.putObject("matchTokensSummary")
                .put("firstTotal", first.inspection().phrases().texts().size())
                .put("secondTotal", second.inspection().phrases().texts().size())
                .set("common", Json.MAPPER.valueToTree(pair.common()));
        answer.set("applicableMatchGroups", applicable(pair));
        if (request.raw()) {
            answer.putNull("versions")
                    .putNull("matchDocuments")
                    .putNull("candidatesDiscovery")
                    .putNull("manualMatches");
        } else {
            if (options.full()) {
                pair.sides().forEach(side -> describe(side, answer));
            }
            answer.set("candidatesDiscovery", discovery(pair));
            answer.put("setAsNotMatch", pair.notMatch());
            answer.set("manualMatches", manualMatches(pair));
        }
        ObjectNode explained = answer.putObject("rules");
        chosen.forEach(group -> explained.set(group.uri(), new GroupExplanation(pair, group, options.full()).write()));
        return answer;
    }

    private Stream<String> all(Side side) {
        return rules.groups().stream().flatMap(group -> side.phrases(group).stream());
    }

    private static String outcome(Pair pair) {
        return pair.oneEntity()
                ? "SAME_ENTITY"
                : switch (pair.outcome()) {
                    case MERGE -> "AUTO_MERGE";
                    case REVIEW -> "POTENTIAL_MATCH";
                    case NONE -> "NONE";
                };
    }

    private ObjectNode applicable(Pair pair) {
        ObjectNode groups = Json.object();
        pair.sides().forEach(side -> groups.set(side.name(), uris(side.inspection()::applicable)));
        groups.set("both", uris(pair::applicable));
        groups.set("bypassed", uris(GroupStatus::bypassed));
        return groups;
    }

    private ArrayNode uris(Predicate<GroupStatus> filter) {
        ArrayNode uris = Json.array();
        rules.groups().stream().filter(filter).map(GroupStatus::uri).forEach(uris::add);
        return uris;
    }

    private ObjectNode discovery(Pair pair) {
        ObjectNode discovery = Json.object().put("globalCandidatesFound", pair.candidates());
        ObjectNode groups = discovery.putObject("matchGroupCandidateDiscoveries");
        for (GroupStatus group : rules.groups()) {
            boolean found = !pair.common(group).isEmpty();
            if (found || pair.applicable(group)) {
                groups.putObject(group.uri())
                        .put("label", group.definition().label())
                        .put("candidatesFound", found);
            }
        }
        return discovery;
    }

    private void describe(Side side, ObjectNode answer) {
        StoredEntity stored = side.subject().stored();
        Profile matched = stored == null ? null : stored.matched();
        ObjectId id = stored == null ? null : side.entity().id();
        answer.withObjectProperty("versions")
                .putObject(side.name())
                .put(
                        "EntityVersion",
                        stored == null ? null : Long.valueOf(side.entity().version()))
                .put(
                        "MatchDocumentVersion",
                        matched == null ? null : Long.valueOf(matched.entity().version()));
        ObjectNode generated = DocumentWriter.serialized(
                type(), id, rules.inspect(side.subject().profile()));
        ObjectNode database = matched == null ? null : DocumentWriter.serialized(type(), id, rules.inspect(matched));
        ObjectNode documents = answer.withObjectProperty("matchDocuments").putObject(side.name());
        documents.put("areEqual", generated.equals(database));
        documents.set("databaseDocument", database);
        documents.set("generatedDocument", generated);
    }

    private static ObjectNode manualMatches(Pair pair) {
        ObjectNode manual = Json.object();
        marks(pair, StoredEntity::notMatches, manual.putObject("notMatches"), manual.putObject("effectiveNotMatches"));
        marks(pair, StoredEntity::asMatches, manual.putObject("asMatches"), manual.putObject("effectiveAsMatches"));
        return manual;
    }

    private static void marks(
            Pair pair, Function<StoredEntity, StoredEntity.Marks> kind, ObjectNode direct, ObjectNode effective) {
        for (Side side : pair.oneEntity() ? List.of(pair.first()) : pair.sides()) {
            String id = side.entity().id().toString();
            for (StoredEntity.Mark mark : side.marks(kind).direct()) {
                direct.withArrayProperty(id)
                        .addObject()
                        .put("id", mark.other().toString())
                        .put("updatedTime", mark.stamp().time())
                        .put("updatedBy", mark.stamp().user());
            }
            side.marks(kind)
                    .effective()
                    .forEach(other -> effective.withArrayProperty(id).add(other.toString()));
        }
    }
}
