package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kindred.engine.Phrases;
import kindred.model.json.Json;

/** Judges a sample's measures. A check that finds nothing says so, with the severity INFO. */
final class Findings {
    static final String OMITTED = "documentsWithOmittedTokens";
    static final String HIGH_AVERAGE = "highAverageNumberOfTokens";
    static final String TOO_MANY = "tooManyTokens";
    static final String OVERCOLLISIONED = "overcollisionedTokens";
    static final String CORRELATED = "highlyCorrelatedMatchTokens";
    static final String USELESS = "uselessMatchGroups";
    static final String REDUNDANT = "redundantMatchGroups";
    static final List<String> IDS =
            List.of(OMITTED, HIGH_AVERAGE, TOO_MANY, OVERCOLLISIONED, CORRELATED, USELESS, REDUNDANT);

    private static final int EXAMPLES = 10;

    private final Measures measures;
    private final TypeSample sample;
    private final ArrayNode json = Json.array();

    private Findings(Measures measures) {
        this.measures = measures;
        this.sample = measures.sample;
    }

    static ArrayNode of(Measures measures, List<String> ids) {
        Findings findings = new Findings(measures);
        ids.stream().distinct().forEach(findings::check);
        return findings.json;
    }

    private void check(String id) {
        int before = json.size();
        switch (id) {
            case OMITTED -> omitted();
            case OVERCOLLISIONED -> overcollisioned();
            case HIGH_AVERAGE -> IntStream.range(0, sample.projections.size()).forEach(this::highAverage);
            case TOO_MANY -> IntStream.range(0, sample.projections.size()).forEach(this::tooMany);
            case USELESS -> groups().forEach(this::useless);
            case CORRELATED -> groups().forEach(one -> groups().forEach(other -> correlated(one, other)));
            default -> groups().forEach(one -> groups().forEach(other -> redundant(one, other)));
        }
        if (json.size() == before) {
            json.addObject().put("id", id).put("severity", "INFO").put("text", "Nothing was found.");
        }
    }

    private void omitted() {
        if (!sample.omitting.isEmpty()) {
            ArrayNode examples = add(
                            OMITTED,
                            true,
                            groups(),
                            sample.omitting.size() + " entities would have more than " + Phrases.LIMIT
                                    + " tokens, so some groups make none for them.")
                    .putArray("examples");
            sample.omitting.stream().limit(EXAMPLES).forEach(id -> examples.add(id.entityUri()));
        }
    }

    private void overcollisioned() {
        if (measures.crowded.isEmpty()) {
            return;
        }
        IntStream groups = measures.crowded.keySet().stream()
                .flatMapToInt(entry -> sample.groupsOf(entry).stream())
                .sorted()
                .distinct();
        ArrayNode examples = add(
                        OVERCOLLISIONED,
                        measures.crowdedEntities() > 0.01 * sample.size(),
                        groups,
                        measures.crowdedEntities() + " entities have one of " + measures.crowded.size()
                                + " tokens that more than " + sample.collisionLimit()
                                + " share, and that find no candidates.")
                .putArray("examples");
        measures.crowded.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                .limit(EXAMPLES)
                .forEach(token -> examples.addObject()
                        .put("token", sample.text(token.getKey()))
                        .put("entities", token.getValue()));
    }

    private void highAverage(int place) {
        Projection projection = sample.projections.get(place);
        double mean =
                IntStream.of(measures.series(Analysis.PHRASES, place)).average().orElse(0);
        boolean single = projection.type() == Projection.Kind.SINGLE_MATCH_GROUP;
        if (projection.type() != Projection.Kind.MATCH_GROUP_TYPE && mean >= (single ? 20 : 30)) {
            add(
                    HIGH_AVERAGE,
                    mean > (single ? 40 : 50),
                    projection.groups().stream(),
                    "An entity has " + Math.round(mean) + " tokens on average.");
        }
    }

    private void tooMany(int place) {
        Projection projection = sample.projections.get(place);
        int most = projection.type() == Projection.Kind.SINGLE_MATCH_GROUP ? 150 : 300;
        long beyond = IntStream.of(measures.series(Analysis.PHRASES, place))
                .filter(count -> count > most)
                .count();
        if (beyond > 0.02 * sample.size()) {
            add(TOO_MANY, true, projection.groups().stream(), beyond + " entities have more than " + most + " tokens.");
        }
    }

    private void useless(int group) {
        if (sample.size() > 0 && measures.entitiesOf(group) == 0) {
            add(USELESS, false, IntStream.of(group), "No entity has the values that the group needs.");
        }
    }

    private void correlated(int one, int other) {
        if (one != other && measures.candidates.within(one, other)) {
            add(
                    CORRELATED,
                    false,
                    IntStream.of(one, other),
                    "The second group's tokens find all candidates of the first.");
        }
    }

    private void redundant(int one, int other) {
        double correlation = measures.matches.correlation(one, other);
        if (one < other && correlation > 0.90) {
            add(REDUNDANT, correlation > 0.95, IntStream.of(one, other), "The two groups match nearly the same pairs.")
                    .put("correlation", correlation);
        }
    }

    private IntStream groups() {
        return IntStream.range(0, sample.groups.size());
    }

    private ObjectNode add(String id, boolean error, IntStream groups, String text) {
        return json.addObject()
                .put("id", id)
                .put("severity", error ? "ERROR" : "WARNING")
                .put("text", text)
                .set("matchGroups", sample.uris(groups));
    }
}
