package kindred.engine.explain;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.plugin.ClassKind;
import kindred.comparators.MultiComparator;
import kindred.comparators.ValueComparator;
import kindred.engine.ClassTrial;
import kindred.engine.RuleBook;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.ConfigurationParser;
import kindred.model.entity.Stamp;
import kindred.model.error.Problems;
import kindred.model.input.EntityParser;
import kindred.model.input.UnsavedEntity;
import kindred.model.json.Json;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Profile;
import kindred.model.profile.Profiles;
import kindred.model.tenant.MatchingSettings;
import kindred.model.tenant.SizeLimits;
import kindred.tokenizers.MatchClasses;
import kindred.tokenizers.MultiTokenizer;
import kindred.tokenizers.Tokenizer;

/** The calls under {@code /reltio/tools/matching}, from body to answer. Bad input is a {@link Refusal}. Thread-safe. */
public final class StringTools {
    private final MatchClasses classes;

    public StringTools(MatchClasses classes) {
        this.classes = classes;
    }

    public ObjectNode comparatorClasses() {
        return list(Set.of(ValueComparator.KIND, MultiComparator.KIND), "com.reltio.match.comparator.");
    }

    public ObjectNode matchTokenClasses() {
        return list(Set.of(Tokenizer.KIND, MultiTokenizer.KIND), "com.reltio.match.token.");
    }

    public ObjectNode compare(JsonNode body) {
        ToolRequest request = new ToolRequest(body);
        String first = request.text("first");
        String second = request.text("second");
        boolean fuzzy = request.fuzzy();
        ClassTrial.Likeness likeness = trial(request).compare(request.spec("comparatorClass"), fuzzy, first, second);
        return echo(first, second, fuzzy).setAll(write(likeness));
    }

    public ObjectNode compareMulti(JsonNode body) {
        ToolRequest request = new ToolRequest(body);
        ToolRequest.Multi multi = request.multi("comparatorClasses");
        return write(trial(request)
                .compare(
                        multi.spec(),
                        multi.memberSpecs(),
                        request.tuple("first", multi),
                        request.tuple("second", multi)));
    }

    public ArrayNode matchTokens(JsonNode body) {
        ToolRequest request = new ToolRequest(body);
        List<String> values = request.texts("values");
        boolean fuzzy = request.fuzzy();
        Function<String, List<String>> tokenizer = trial(request).tokenizer(request.spec("matchTokenClass"), fuzzy);
        ArrayNode answer = Json.array();
        values.forEach(value -> answer.addObject().put("value", value).setAll(write(tokenizer.apply(value))));
        return answer;
    }

    public ObjectNode matchTokensMulti(JsonNode body) {
        ToolRequest request = new ToolRequest(body);
        ToolRequest.Multi multi = request.multi("matchTokenClasses");
        return write(trial(request).tokens(multi.spec(), multi.memberSpecs(), request.tuple("values", multi)));
    }

    public ObjectNode matchTokenIntersections(JsonNode body) {
        ToolRequest request = new ToolRequest(body);
        String first = request.text("first");
        String second = request.text("second");
        boolean fuzzy = request.fuzzy();
        Function<String, List<String>> tokenizer = trial(request).tokenizer(request.spec("matchTokenClass"), fuzzy);
        List<String> common = tokenizer.apply(first).stream()
                .filter(tokenizer.apply(second)::contains)
                .toList();
        return echo(first, second, fuzzy).set("intersections", Json.MAPPER.valueToTree(common));
    }

    public ArrayNode cleanse(JsonNode body) {
        ToolRequest request = new ToolRequest(body);
        List<String> values = request.texts("values");
        List<List<String>> cleansed = trial(request).cleanse(request.spec("cleanser"), values);
        ArrayNode answer = Json.array();
        for (int i = 0; i < values.size(); i++) {
            answer.addObject()
                    .put("value", values.get(i))
                    .set("cleansedValues", Json.MAPPER.valueToTree(cleansed.get(i)));
        }
        return answer;
    }

    /** Explains the phrases of an entity under a configuration, both of which the body brings. */
    public ObjectNode tokensExplanation(JsonNode body) {
        ToolRequest request = new ToolRequest(body);
        JsonNode entity = body.path(body.has("entityTO") ? "entityTO" : "entity");
        Set<String> groups = body.hasNonNull("matchGroups") ? Set.copyOf(request.texts("matchGroups")) : Set.of();
        MatchingSettings settings = settings(request, body.has("configuration") ? body.path("configuration") : body);
        if (!entity.isObject()) {
            request.error("$.entity", "must be an entity");
        }
        if (!body.path("model").isObject()) {
            request.error("$.model", "must be a business configuration");
        }
        request.problems().refuseOnError("The request");

        Problems problems = new Problems();
        BusinessConfiguration model = ConfigurationParser.parse((ObjectNode) body.path("model"), problems);
        RuleBook book = RuleBook.compile(model, settings, Lookups.NONE, Dictionaries.BUILT_IN, classes, problems);
        problems.refuseOnError("The model");
        Stamp stamp = new Stamp("", System.currentTimeMillis());
        UnsavedEntity unsaved =
                new EntityParser(model, SizeLimits.DEFAULTS).parse(entity).toEntity(stamp);
        Profile profile = new Profiles(model, Lookups.NONE).of(unsaved.entity(), unsaved.references(), stamp.time());
        return new EntityDiagnostics(book, new Subject(profile, null)).matchTokensDetailed(groups);
    }

    /** Without a tenant's lookups, only two settings bear on phrases. */
    private static MatchingSettings settings(ToolRequest request, JsonNode holder) {
        Predicate<String> flag =
                key -> request.flag(holder.path("matchingConfiguration").path(key), "$.matchingConfiguration." + key);
        MatchingSettings defaults = MatchingSettings.DEFAULTS;
        return new MatchingSettings(
                defaults.strategy(),
                defaults.lookupStrategy(),
                flag.test("stripDiacritics"),
                flag.test("generateTokensForExactOrAllNull"),
                defaults.generateSuspectByNegativeRules(),
                defaults.tokenCollisionsLimit(),
                defaults.autoBypass(),
                defaults.notMatchRemoval(),
                defaults.asMatchRemoval());
    }

    private ClassTrial trial(ToolRequest request) {
        return new ClassTrial(classes, request.problems());
    }

    /** Names carry the package that configurations use for their kind; it is ignored when a class is looked up. */
    private ObjectNode list(Set<ClassKind<?>> kinds, String prefix) {
        ObjectNode answer = Json.object();
        ArrayNode parametrized = answer.putArray("parametrized");
        ArrayNode plain = answer.putArray("notParametrized");
        for (String name : kinds.stream()
                .flatMap(kind -> classes.catalog().names(kind).stream())
                .sorted()
                .toList()) {
            boolean takesParameters =
                    !classes.catalog().find(name).orElseThrow().parameters().isEmpty();
            (takesParameters ? parametrized : plain).add(prefix + name);
        }
        return answer;
    }

    private static ObjectNode echo(String first, String second, boolean fuzzy) {
        return Json.object().put("first", first).put("second", second).put("fuzzy", fuzzy);
    }

    private static ObjectNode write(ClassTrial.Likeness likeness) {
        return Json.object().put("equals", likeness.equal()).put("relevance", likeness.relevance());
    }

    private static ObjectNode write(List<String> tokens) {
        ObjectNode json = Json.object();
        json.set("tokens", Json.MAPPER.valueToTree(tokens));
        return json.put("total", tokens.size());
    }
}
