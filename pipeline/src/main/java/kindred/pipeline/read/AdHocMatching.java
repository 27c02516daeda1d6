package kindred.pipeline.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.engine.GroupStatus;
import kindred.engine.Hit;
import kindred.engine.TypeRules;
import kindred.model.entity.Entity;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.EntityInput;
import kindred.model.profile.Profile;
import kindred.pipeline.Item;
import kindred.pipeline.Loader;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.CandidateSearch.Candidate;
import kindred.pipeline.read.CandidateSearch.Findings;

/** Finds the matches of entities that are not stored. */
public final class AdHocMatching {
    /** Bounds the candidates that are in memory at once. */
    private static final int INPUTS_AT_ONCE = 20;

    private static final int MOST_MATCHES_PER_REQUEST = 20_000;
    private static final Comparator<Candidate> BEST_FIRST = Comparator.<Candidate>comparingDouble(
                    candidate -> -candidate.verdict().totalScore())
            .thenComparingDouble(
                    candidate -> -relevance(candidate.verdict().hits()).orElse(1))
            .thenComparing(Candidate::entity, Entity.OLDEST_FIRST);

    /**
     * Which matches are wanted.
     *
     * @param rules the URIs of the match groups to use; none means all of scope ALL and EXTERNAL
     * @param withValues whether the matches' profiles need their attributes
     */
    public record Request(Set<String> rules, int offset, int max, boolean withValues) {}

    /** A stored entity and the groups that hold for it; grouping rules are left out. */
    public record Scored(Profile profile, double score, List<Hit> hits, List<String> negativeRules) {}

    public record Answer(List<Scored> matches, List<String> overCollisioned) {}

    private final Transactions transactions;

    public AdHocMatching(Transactions transactions) {
        this.transactions = transactions;
    }

    /** The highest relevance among the relevance-based groups. */
    public static OptionalDouble relevance(List<Hit> hits) {
        return hits.stream()
                .map(hit -> hit.rule().relevance())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .max();
    }

    /** Answers each item with its matches, the highest score first. */
    public List<Item<Answer>> match(Tenant tenant, List<Item<EntityInput>> items, Request request) {
        KnownRules.check(tenant, request.rules);
        IdentityHashMap<EntityInput, Answer> answers = new IdentityHashMap<>();
        transactions.load(tenant, loader -> {
            Item.accepted(items).stream()
                    .collect(Collectors.groupingBy(EntityInput::type))
                    .forEach((type, inputs) -> {
                        for (int from = 0; from < inputs.size(); from += INPUTS_AT_ONCE) {
                            answer(
                                    tenant,
                                    loader,
                                    inputs.subList(from, Math.min(inputs.size(), from + INPUTS_AT_ONCE)),
                                    request,
                                    answers);
                        }
                    });
            return answers;
        });
        return items.stream()
                .map(item -> item.then(input -> requireNonNull(answers.get(input))))
                .toList();
    }

    private void answer(
            Tenant tenant,
            Loader loader,
            List<EntityInput> inputs,
            Request request,
            IdentityHashMap<EntityInput, Answer> answers) {
        TypeRules all = tenant.rules().forType(inputs.get(0).type());
        Set<String> named = all.groups().stream()
                .map(GroupStatus::uri)
                .filter(request.rules::contains)
                .collect(Collectors.toSet());
        if (named.isEmpty() && !request.rules.isEmpty()) {
            inputs.forEach(input -> answers.put(input, new Answer(List.of(), List.of())));
            return;
        }
        List<Findings> findings = new CandidateSearch(tenant, loader.session(), all.external(named), transactions.now())
                .find(loader.unsaved(inputs));
        List<List<Candidate>> pages = findings.stream()
                .map(found -> found.candidates().stream()
                        .filter(candidate -> !matching(candidate).isEmpty())
                        .sorted(BEST_FIRST)
                        .skip(request.offset)
                        .limit(request.max)
                        .toList())
                .toList();
        List<Entity> entities =
                pages.stream().flatMap(List::stream).map(Candidate::entity).toList();
        if (entities.size()
                        + answers.values().stream()
                                .mapToInt(answer -> answer.matches.size())
                                .sum()
                > MOST_MATCHES_PER_REQUEST) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    "The answer would hold more than " + MOST_MATCHES_PER_REQUEST
                            + " matches; send fewer entities or lower 'max'");
        }
        Iterator<Profile> profiles = (request.withValues
                        ? loader.profiles(entities)
                        : entities.stream()
                                .map(entity -> new Profile(entity, Map.of()))
                                .toList())
                .iterator();
        for (int i = 0; i < inputs.size(); i++) {
            List<Scored> matches = new ArrayList<>();
            for (Candidate candidate : pages.get(i)) {
                matches.add(new Scored(
                        profiles.next(),
                        candidate.verdict().totalScore(),
                        matching(candidate),
                        candidate.verdict().negativeRules()));
            }
            answers.put(inputs.get(i), new Answer(matches, findings.get(i).overCollisioned()));
        }
    }

    private static List<Hit> matching(Candidate candidate) {
        return candidate.verdict().hits().stream()
                .filter(hit -> !hit.grouping())
                .toList();
    }
}
