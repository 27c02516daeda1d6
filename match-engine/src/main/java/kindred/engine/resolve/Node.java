package kindred.engine.resolve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.engine.MatchDocument;
import kindred.engine.Phrases;
import kindred.engine.TypeRules;
import kindred.engine.Verdict;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import org.jspecify.annotations.Nullable;

/** One state of one entity. A merge never changes a node: it retires two and makes a third. */
final class Node {
    static final Comparator<Node> OLDEST_FIRST = Comparator.comparing(Node::entity, Entity.OLDEST_FIRST);

    final Member member;
    final ObjectId id;
    final MatchDocument document;
    final Node[] alone = {this};
    private final TypeRules rules;
    private volatile @Nullable Phrases phrases;
    private volatile long @Nullable [] hashes;

    /** Verdicts worked out ahead, on all cores. They cannot go stale, as nodes do not change. */
    Map<Node, Verdict> foreseen = Map.of();

    Map<Node, Resolution.Match> matches = Map.of();
    /** Others whose own candidates must be known before this node can be settled. */
    List<Node> needs = List.of();

    Set<Long> overCollisioned = Set.of();
    Posting @Nullable [] postings;
    boolean retired;
    /** A subject whose turn has not come. Others pass it over, since it will find them. */
    boolean waiting;

    Node(Member member, TypeRules rules, Population population) {
        this.member = member;
        this.id = member.entity().id();
        this.rules = rules;
        this.document = rules.document(population.profile(member));
    }

    Entity entity() {
        return member.entity();
    }

    /** Made on demand: most candidates fail on their values and never need theirs. Threads may both make them. */
    Phrases phrases() {
        if (phrases == null) {
            phrases = rules.phrases(document);
        }
        return phrases;
    }

    long[] hashes() {
        if (hashes == null) {
            hashes = phrases().hashes();
        }
        return hashes;
    }

    boolean holds(long hash) {
        return Arrays.binarySearch(hashes(), hash) >= 0;
    }
}
