package kindred.engine.resolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import kindred.engine.Outcome;
import kindred.engine.TypeRules;
import kindred.engine.Verdict;
import kindred.engine.resolve.Resolution.Match;
import kindred.engine.resolve.Resolution.Settled;
import kindred.engine.resolve.Resolution.Step;
import kindred.model.entity.Hold;
import kindred.model.entity.ObjectId;
import kindred.model.work.Parallel;

/**
 * Resolves one batch to a fixed point, as if its entities had come one at a time.
 *
 * <p>Each subject in turn tries its candidates, oldest first (under probabilistic rules, surest first), and merges with the first that the rules allow; the
 * result then starts over. So every merge is judged on the two entities as they stand, never on an earlier pair. A
 * result may have phrases that the store has not been asked about: it then waits for the next round, so that the number
 * of trips to the store follows the depth of the cascades and not the size of the batch.
 */
public final class Resolver {
    private final TypeRules rules;
    private final Population population;
    private final boolean surestFirst;
    private final BatchIndex index;
    private final Ambiguity ambiguity;
    private final List<Step> merges = new ArrayList<>();
    private final List<Node> searched = new ArrayList<>();

    private Resolver(TypeRules rules, Population population, int collisionLimit, int subjects) {
        this.rules = rules;
        this.population = population;
        this.surestFirst = rules.weighsEvidence();
        this.index = new BatchIndex(population, this::node, collisionLimit, subjects);
        this.ambiguity = new Ambiguity(index, this::evaluate);
    }

    /**
     * Matches the subjects against each other and the stored entities.
     *
     * @param gone entities that still hold stored phrases but no longer exist
     * @throws BatchTooLarge only if there are several subjects
     */
    public static Resolution resolve(
            TypeRules rules, Population population, int collisionLimit, List<Member> subjects, Set<ObjectId> gone) {
        return new Resolver(rules, population, collisionLimit, subjects.size()).run(subjects, gone);
    }

    private Resolution run(List<Member> subjects, Set<ObjectId> gone) {
        gone.forEach(index::supersede);
        subjects.forEach(subject -> index.supersede(subject.entity().id()));
        List<Node> round = Parallel.map(subjects, subject -> {
            Node node = node(subject);
            node.hashes();
            node.waiting = true;
            return node;
        });
        boolean bounded = subjects.size() > 1;
        index.fetch(round, bounded);
        round.forEach(index::announce);
        while (!round.isEmpty()) {
            Parallel.each(round, this::foresee);
            List<Node> next = new ArrayList<>();
            for (Node node : round) {
                if (!node.retired) {
                    settle(node).ifPresent(next::add);
                }
            }
            round = next.stream().filter(node -> !node.retired).toList();
            index.fetch(
                    round.stream()
                            .flatMap(node -> Stream.concat(Stream.of(node), node.needs.stream()))
                            .toList(),
                    bounded);
        }
        return resolution();
    }

    private Node node(Member member) {
        return new Node(member, rules, population);
    }

    private void foresee(Node node) {
        List<Node> likely = index.likelyCandidates(node);
        if (!likely.isEmpty()) {
            Map<Node, Verdict> verdicts = new HashMap<>(node.foreseen);
            for (Node other : likely) {
                if (!verdicts.computeIfAbsent(other, key -> evaluate(node, other))
                        .hits()
                        .isEmpty()) {
                    other.hashes();
                }
            }
            node.foreseen = verdicts;
        }
    }

    private Verdict evaluate(Node one, Node other) {
        return one.member.markedApartFrom(other.member) ? Verdict.NONE : rules.evaluate(one.document, other.document);
    }

    /** Merges the subject for as long as it can. Returns the result if that has to be searched again. */
    private Optional<Node> settle(Node subject) {
        subject.waiting = false;
        Node node = subject;
        for (Optional<Node> next = Optional.of(subject); next.isPresent(); next = search(node)) {
            node = next.get();
            index.add(node);
        }
        if (!index.knows(node) || !node.needs.isEmpty()) {
            return Optional.of(node);
        }
        searched.add(node);
        return Optional.empty();
    }

    /** Returns the result of the node's first merge; if it has none, notes its matches. */
    private Optional<Node> search(Node node) {
        Map<Node, Verdict> foreseen = node.foreseen.isEmpty() ? new HashMap<>() : node.foreseen;
        node.foreseen = Map.of();
        node.needs = List.of();
        Map<Node, Match> matches = new LinkedHashMap<>();
        for (Node other : surestFirst ? surestFirst(node, foreseen) : index.candidates(node)) {
            if (other.waiting) {
                continue;
            }
            Verdict verdict = foreseen.computeIfAbsent(other, key -> evaluate(node, other));
            if (verdict.hits().isEmpty() || !index.sharePhrase(node, other)) {
                continue;
            }
            Hold hold = null;
            if (verdict.outcome() == Outcome.MERGE) {
                if (population.holdsAmbiguous() && !(index.knows(node) && index.knows(other))) {
                    node.needs = ambiguity.partners(node);
                    return Optional.empty();
                }
                boolean ambiguous = population.holdsAmbiguous() && (ambiguity.besets(node) || ambiguity.besets(other));
                Optional<Node> merged = ambiguous ? Optional.empty() : merge(node, other, verdict);
                if (merged.isPresent()) {
                    return merged;
                }
                hold = ambiguous ? Hold.AMBIGUOUS : Hold.TOO_LARGE;
            }
            matches.put(other, new Match(node.entity(), other.entity(), verdict, hold));
        }
        node.matches = matches;
        node.foreseen = index.knows(node) ? Map.of() : foreseen;
        return Optional.empty();
    }

    /** The candidates that some group holds for. Among equally sure ones the oldest stays first. */
    private List<Node> surestFirst(Node node, Map<Node, Verdict> verdicts) {
        Function<Node, Verdict> verdict = other -> verdicts.computeIfAbsent(other, key -> evaluate(node, other));
        return index.candidates(node).stream()
                .filter(other -> !other.waiting && !verdict.apply(other).hits().isEmpty())
                .sorted(Comparator.comparingDouble(
                        other -> -verdict.apply(other).mergeCertainty()))
                .toList();
    }

    private Optional<Node> merge(Node one, Node other, Verdict verdict) {
        boolean older = Node.OLDEST_FIRST.compare(one, other) < 0;
        Node winner = older ? one : other;
        Node loser = older ? other : one;
        return population.merge(winner.entity(), loser.entity(), verdict).map(merged -> {
            merges.add(new Step(winner.entity(), loser.entity(), merged, verdict));
            index.retire(winner);
            index.retire(loser);
            return node(winner.member.joined(loser.member, merged));
        });
    }

    private Resolution resolution() {
        List<Settled> settled = new ArrayList<>();
        Map<Set<Node>, Match> matches = new LinkedHashMap<>();
        for (Node node : searched) {
            if (!node.retired) {
                settled.add(new Settled(node.entity(), node.document, node.phrases(), node.overCollisioned));
                node.matches.forEach((other, match) -> {
                    if (!other.retired) {
                        matches.putIfAbsent(Set.of(node, other), match);
                    }
                });
            }
        }
        return new Resolution(merges, settled, List.copyOf(matches.values()), index.relieved());
    }
}
