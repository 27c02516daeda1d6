package kindred.engine.inspect;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import kindred.engine.Outline;
import kindred.engine.RuleBook;
import kindred.model.config.BusinessConfiguration;
import kindred.model.json.Json;

/** Runs the static inspections, and answers in the shape of {@code analyzeMatchRules/v2}. */
public final class StaticAnalysis {
    private final AnalysisRequest request;

    private StaticAnalysis(AnalysisRequest request) {
        this.request = request;
    }

    /**
     * One entry for each entity type. The rules may have been compiled with errors: bad classes are among the results.
     *
     * @param entityTypes names or URIs; empty for all. An unknown one is refused.
     * @param request the request's {@code staticAnalysis}, which may be a missing node; its {@code enabled} is not read
     */
    public static ArrayNode of(RuleBook rules, Collection<String> entityTypes, JsonNode request) {
        StaticAnalysis analysis = new StaticAnalysis(AnalysisRequest.parse(request));
        BusinessConfiguration configuration = rules.configuration();
        Collection<String> names =
                entityTypes.isEmpty() ? configuration.entityTypes().keySet() : entityTypes;
        ArrayNode answer = Json.array();
        names.stream()
                .map(name -> configuration.entityType(name).uri())
                .distinct()
                .forEach(uri -> answer.add(analysis.type(uri, rules.outlines(uri))));
        return answer;
    }

    private ObjectNode type(String uri, List<Outline> groups) {
        ObjectNode json = Json.object().put("entityType", uri);
        json.set("attributeList", attributes(groups.stream().flatMap(group -> group.terms().stream())));
        ArrayNode tokenization = json.putArray("tokenizationGroups");
        ArrayNode comparison = json.putArray("comparatorGroups");
        PairChecks pairs = new PairChecks(groups, request.percentIgnored());
        List<Remark> all = new ArrayList<>();
        for (Outline group : groups) {
            List<Remark> remarks = new ArrayList<>(GroupChecks.of(group));
            remarks.addAll(pairs.of(group));
            all.addAll(remarks);
            if (!group.vetoes()) {
                add(tokenization, group, group.terms().stream().filter(Outline.Term::tokenised))
                        .set("inspectionResults", results(Check.Place.TOKENS, remarks));
            }
            add(comparison, group, group.terms().stream())
                    .set("inspectionResults", results(Check.Place.COMPARISON, remarks));
        }
        return json.set("inspectionResults", results(Check.Place.ENTITY, all));
    }

    private static ObjectNode add(ArrayNode groups, Outline group, Stream<Outline.Term> terms) {
        return groups.addObject()
                .put("id", group.definition().name())
                .put("matchGroup", group.definition().uri())
                .put("type", group.definition().type())
                .set("attributes", attributes(terms));
    }

    private static ArrayNode attributes(Stream<Outline.Term> terms) {
        ArrayNode uris = Json.array();
        terms.map(term -> term.spelled().uri()).distinct().forEach(uris::add);
        return uris;
    }

    private ArrayNode results(Check.Place place, List<Remark> remarks) {
        ArrayNode results = Json.array();
        for (Check check : request.checks()) {
            List<Remark> own =
                    remarks.stream().filter(remark -> remark.check() == check).toList();
            if (check.place == place && !(own.isEmpty() && request.hideEmpty())) {
                ObjectNode result = results.addObject().put("inspectionId", check.id);
                ArrayNode issues = result.putArray("issues");
                ArrayNode recommendations = result.putArray("recommendations");
                for (Remark remark : own) {
                    if (check.weight == Check.Weight.RECOMMENDATION) {
                        recommendations.add(item(remark));
                    } else {
                        issues.add(item(remark).put("severity", check.weight.name()));
                    }
                }
            }
        }
        return results;
    }

    private static ObjectNode item(Remark remark) {
        ObjectNode item =
                Json.object().put("id", remark.id()).put("text", remark.text()).put("path", remark.path());
        ArrayNode parameters = item.putArray("parameters");
        new TreeMap<>(remark.parameters())
                .forEach((id, value) ->
                        parameters.addObject().put("id", id).put("value", value).put("type", "String"));
        return item;
    }
}
