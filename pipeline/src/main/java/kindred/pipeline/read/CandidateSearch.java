package kindred.pipeline.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.engine.MatchDocument;
import kindred.engine.Phrases;
import kindred.engine.TypeRules;
import kindred.engine.Verdict;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.profile.Profile;
import kindred.model.profile.Profiles;
import kindred.model.work.Parallel;
import kindred.pipeline.References;
import kindred.pipeline.Tenant;
import kindred.store.Session;

/** Matches profiles against the stored entities of their type, and changes nothing. */
public final class CandidateSearch {
    public record Candidate(Entity entity, Verdict verdict) {}

    /** The candidates that some group holds for, and the phrases that were too common to find any. */
    public record Findings(List<Candidate> candidates, List<String> overCollisioned) {}

    private record Prepared(Entity entity, MatchDocument document) {}

    private final Tenant tenant;
    private final Session session;
    private final TypeRules rules;
    private final long now;

    public CandidateSearch(Tenant tenant, Session session, TypeRules rules, long now) {
        this.tenant = tenant;
        this.session = session;
        this.rules = rules;
        this.now = now;
    }

    public List<Findings> find(List<Profile> profiles) {
        List<MatchDocument> documents = profiles.stream().map(rules::document).toList();
        List<Phrases> phrases = documents.stream().map(rules::phrases).toList();
        int limit = tenant.collisionLimit();
        Map<Long, List<ObjectId>> holders = session.tokens()
                .holders(
                        phrases.stream()
                                .flatMapToLong(own -> Arrays.stream(own.hashes()))
                                .sorted()
                                .distinct()
                                .toArray(),
                        limit);
        Map<ObjectId, Prepared> prepared = prepare(holders.values().stream()
                .filter(ids -> ids.size() <= limit)
                .flatMap(List::stream)
                .collect(Collectors.toSet()));

        List<Findings> findings = new ArrayList<>();
        for (int i = 0; i < profiles.size(); i++) {
            Map<Boolean, Set<Long>> byUsable = Arrays.stream(phrases.get(i).hashes())
                    .boxed()
                    .collect(Collectors.partitioningBy(
                            hash -> holders.getOrDefault(hash, List.of()).size() <= limit, Collectors.toSet()));
            Set<Long> usable = requireNonNull(byUsable.get(true));
            List<Prepared> others = usable.stream()
                    .flatMap(hash -> holders.getOrDefault(hash, List.of()).stream())
                    .distinct()
                    .map(prepared::get)
                    .filter(Objects::nonNull)
                    .toList();
            findings.add(new Findings(
                    evaluate(documents.get(i), usable, others),
                    requireNonNull(byUsable.get(false)).stream()
                            .map(phrases.get(i)::text)
                            .sorted()
                            .toList()));
        }
        return findings;
    }

    private List<Candidate> evaluate(MatchDocument document, Set<Long> usable, List<Prepared> others) {
        List<Candidate> candidates = new ArrayList<>();
        for (Prepared other : others) {
            Verdict verdict = rules.evaluate(document, other.document);
            // The stored phrase that found it may be older than the entity.
            if (!verdict.hits().isEmpty()
                    && Arrays.stream(rules.phrases(other.document).hashes()).anyMatch(usable::contains)) {
                candidates.add(new Candidate(other.entity, verdict));
            }
        }
        return candidates;
    }

    private Map<ObjectId, Prepared> prepare(Set<ObjectId> ids) {
        List<Entity> entities = session.entities().load(ids);
        Profiles profiles = tenant.profiles();
        List<List<Reference>> references = new References(tenant, session, rules).of(entities);
        return Parallel.map(
                        IntStream.range(0, entities.size()).boxed().toList(),
                        i -> new Prepared(
                                entities.get(i),
                                rules.document(
                                        profiles.of(entities.get(i), references.get(i), now, rules.attributeNames()))))
                .stream()
                .collect(Collectors.toMap(one -> one.entity.id(), one -> one));
    }
}
