package kindred.pipeline.reconcile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kindred.engine.MatchDocument;
import kindred.engine.Outcome;
import kindred.engine.TypeRules;
import kindred.engine.Verdict;
import kindred.model.config.EntityType;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.profile.Profile;
import kindred.pipeline.Loader;
import kindred.pipeline.Tenant;
import kindred.pipeline.names.NameWords;
import kindred.pipeline.read.CandidateSearch;
import kindred.pipeline.reconcile.Criterion.Kind;

/** What the tenant's rules say of one query and its candidates, as these are found. */
final class Hearing {
    private static final int MOST_READINGS = 3;

    private final Tenant tenant;
    private final Loader loader;
    private final Inquiry inquiry;
    private final Map<String, List<Profile>> probes = new LinkedHashMap<>();
    private final Map<String, Function<Golden, Verdict>> judges = new HashMap<>();
    private final Map<ObjectId, Golden> entities = new HashMap<>();
    private final Map<Golden, Verdict> verdicts = new LinkedHashMap<>();
    private boolean passesByTokens;
    private boolean overCollisioned;

    /** The shortlist, best first, also shows how the query's names are to be read. */
    Hearing(Tenant tenant, Loader loader, Inquiry inquiry, List<Golden> shortlist) {
        this.tenant = tenant;
        this.loader = loader;
        this.inquiry = inquiry;
        for (EntityType type : inquiry.types()) {
            List<Golden> models = shortlist.stream()
                    .filter(golden -> golden.type().name().equals(type.name()))
                    .toList();
            if (!models.isEmpty() || hasProperties()) {
                prepare(type, models);
            }
        }
        shortlist.forEach(this::hear);
    }

    Inquiry inquiry() {
        return inquiry;
    }

    /** In the order in which they were found. */
    Map<Golden, Verdict> verdicts() {
        return verdicts;
    }

    /**
     * What to look up in the token index, by entity type. For a name alone the shortlist has the best candidates, so
     * tokens are only needed to confirm that an entity which passes is the only one.
     */
    Map<String, List<Profile>> probes() {
        return hasProperties() || passing() == 1 ? probes : Map.of();
    }

    /** Takes note of what one probe's tokens have found. */
    void found(CandidateSearch.Findings findings) {
        overCollisioned |= !findings.overCollisioned().isEmpty();
        passesByTokens |=
                findings.candidates().stream().anyMatch(found -> found.verdict().outcome() == Outcome.MERGE);
    }

    /** Passes over an entity that is inactive, of another type or known already. */
    void hear(Golden golden) {
        Entity entity = golden.profile().entity();
        Function<Golden, Verdict> judge = judges.get(entity.type());
        if (judge != null
                && entity.activeAt(golden.profile().now())
                && entities.putIfAbsent(entity.id(), golden) == null) {
            verdicts.put(golden, judge.apply(golden));
        }
    }

    boolean knows(Entity entity) {
        return entities.containsKey(entity.id());
    }

    long passing() {
        return verdicts.values().stream()
                .filter(verdict -> verdict.outcome() == Outcome.MERGE)
                .count();
    }

    /** Whether exactly one entity passes. If only a phrase too common to look up leads to it, others may pass unseen. */
    boolean decided() {
        return passing() == 1 && (passesByTokens || !overCollisioned);
    }

    private boolean hasProperties() {
        return inquiry.of(Kind.PROPERTY).anyMatch(Criterion::describes);
    }

    private void prepare(EntityType type, List<Golden> models) {
        TypeRules rules = tenant.rules().forType(type.name()).external(Set.of());
        List<Profile> profiles = readings(type, models).stream()
                .map(reading -> probe(type, reading).profile(tenant, loader))
                .toList();
        List<MatchDocument> documents = profiles.stream().map(rules::document).toList();
        probes.put(type.name(), profiles);
        judges.put(type.name(), golden -> {
            MatchDocument document = rules.document(golden.profile());
            return documents.stream()
                    .map(probe -> rules.evaluate(probe, document))
                    .min(Comparator.comparing(Verdict::outcome))
                    .orElse(Verdict.NONE);
        });
    }

    /** Each name as the entities that are most like it would have it; one empty reading if there is no name. */
    private List<Map<Property, String>> readings(EntityType type, List<Golden> models) {
        List<Property> parts = inquiry.schema().nameParts(type);
        Set<String> given = inquiry.of(Kind.PROPERTY)
                .filter(Criterion::describes)
                .map(criterion -> inquiry.property(type, criterion).id())
                .collect(Collectors.toSet());
        List<Map<Property, String>> readings = new ArrayList<>();
        for (String name : inquiry.names()) {
            if (models.isEmpty()) {
                readings.add(NameReading.of(name, parts, given, null));
            }
            closest(name, type, models)
                    .map(model -> NameReading.of(name, parts, given, model))
                    .distinct()
                    .limit(MOST_READINGS)
                    .forEach(readings::add);
        }
        return readings.isEmpty() ? List.of(Map.of()) : readings;
    }

    /** Word order counts for little, so that "Thomas James" is also read as "James Thomas" if there is one. */
    private Stream<Golden> closest(String name, EntityType type, List<Golden> models) {
        List<String> words = inquiry.words(name, type);
        double[] likeness =
                models.stream().mapToDouble(model -> model.likeness(words)).toArray();
        double least = NameWords.NOT_OPERATIONAL * Arrays.stream(likeness).max().orElse(0);
        return IntStream.range(0, likeness.length)
                .filter(i -> likeness[i] >= least)
                .mapToObj(models::get);
    }

    private Probe probe(EntityType type, Map<Property, String> reading) {
        Probe probe = new Probe(type);
        reading.forEach((part, text) -> probe.add(part, new Criterion.Given(text, null)));
        inquiry.of(Kind.PROPERTY)
                .filter(Criterion::describes)
                .forEach(criterion ->
                        criterion.values().forEach(value -> probe.add(inquiry.property(type, criterion), value)));
        return probe;
    }
}
