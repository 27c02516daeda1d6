package kindred.engine.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import kindred.model.entity.ObjectId;
import kindred.model.work.Parallel;

/** The token index as it would be if the batch so far had been stored: the stored holders, with the batch's laid over. */
final class BatchIndex {
    private static final int MOST_LOADED = 20_000;
    private static final int MOST_COMPARISONS = 1_000_000;
    private static final int USUAL_PHRASES = 12;

    private final Population population;
    private final Function<Member, Node> nodes;
    private final int limit;
    private final PostingMap postings;

    /** Entities whose stored phrases no longer count. */
    private final Set<ObjectId> superseded = new HashSet<>();

    private final Map<ObjectId, Node> loaded = new HashMap<>();
    private final Set<Long> relieved = new HashSet<>();

    BatchIndex(Population population, Function<Member, Node> nodes, int limit, int subjects) {
        this.postings = new PostingMap(USUAL_PHRASES * subjects);
        this.population = population;
        this.nodes = nodes;
        this.limit = limit;
    }

    void supersede(ObjectId id) {
        superseded.add(id);
    }

    /** Asks the store, once for all, about the phrases that it has not been asked about, and loads their holders. */
    void fetch(List<Node> round, boolean bounded) {
        List<Posting> asked = new ArrayList<>();
        for (Node node : round) {
            for (Posting posting : postings(node)) {
                if (posting.askers++ == 0) {
                    asked.add(posting);
                }
            }
        }
        Set<ObjectId> wanted = probe(asked);
        long comparisons = 0;
        for (Posting posting : asked) {
            int stored = requireNonNull(posting.stored).size();
            for (int holders = stored; holders < stored + posting.askers && holders <= limit; holders++) {
                comparisons += holders;
            }
            posting.askers = 0;
        }
        if (bounded && (loaded.size() + wanted.size() > MOST_LOADED || comparisons > MOST_COMPARISONS)) {
            throw new BatchTooLarge();
        }
        for (Node node : Parallel.map(population.load(wanted), nodes)) {
            if (!superseded.contains(node.id)) {
                loaded.put(node.id, node);
            }
        }
    }

    /** Lets a subject go on holding the phrases that it held before; it takes up new ones when its turn comes. */
    void announce(Node subject) {
        for (Posting posting : postings(subject)) {
            // Beyond the limit only the fact that there are too many counts.
            if (posting.arriving.length <= limit) {
                posting.announce(subject);
            }
            if (requireNonNull(posting.stored).contains(subject.id)) {
                posting.hold(subject);
            }
        }
    }

    void add(Node node) {
        for (Posting posting : postings(node)) {
            posting.hold(node);
        }
    }

    void retire(Node node) {
        node.retired = true;
        superseded.add(node.id);
        for (Posting posting : postings(node)) {
            posting.release(node);
            if (posting.seenOver) {
                relieved.add(posting.hash);
            }
        }
    }

    /** Whether the store has been asked about all of the node's phrases. */
    boolean knows(Node node) {
        for (Posting posting : postings(node)) {
            if (posting.stored == null) {
                return false;
            }
        }
        return true;
    }

    /** The others that share a known, usable phrase with the node, oldest first. Notes its over-collisioned phrases. */
    List<Node> candidates(Node node) {
        List<Node> found = new ArrayList<>();
        Set<Long> over = Set.of();
        for (Posting posting : postings(node)) {
            if (posting.stored == null) {
                continue;
            }
            int before = found.size();
            addStoredHolders(posting, found);
            if (posting.stored.size() > limit || found.size() - before + posting.holders.length > limit) {
                found.subList(before, found.size()).clear();
                posting.seenOver = true;
                over = over.isEmpty() ? new HashSet<>() : over;
                over.add(posting.hash);
            } else {
                for (Node holder : posting.holders) {
                    if (holder != node) {
                        found.add(holder);
                    }
                }
            }
        }
        node.overCollisioned = over;
        if (found.size() < 2) {
            return found;
        }
        List<Node> distinct = new ArrayList<>(new LinkedHashSet<>(found));
        distinct.sort(Node.OLDEST_FIRST);
        return distinct;
    }

    /** A stored phrase may be older than its holder; this says whether the two share a usable one as they stand. */
    boolean sharePhrase(Node searcher, Node other) {
        for (Posting posting : postings(searcher)) {
            if (posting.stored != null
                    && other.holds(posting.hash)
                    && !searcher.overCollisioned.contains(posting.hash)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Those that the node will probably meet when its turn comes, some more than once. Only reads, so it may run on
     * several threads.
     */
    List<Node> likelyCandidates(Node node) {
        List<Node> found = new ArrayList<>();
        for (Posting posting : postings(node)) {
            if (requireNonNull(posting.stored).size() + posting.arriving.length <= limit) {
                addStoredHolders(posting, found);
                for (int i = 0; i < posting.arriving.length && posting.arriving[i] != node; i++) {
                    if (!posting.arriving[i].retired) {
                        found.add(posting.arriving[i]);
                    }
                }
            }
        }
        return found;
    }

    Set<Long> relieved() {
        return relieved;
    }

    /** Fills in the stored holders where they are unknown, and returns those that have to be loaded. */
    private Set<ObjectId> probe(List<Posting> asked) {
        long[] hashes = new long[asked.size()];
        int unknown = 0;
        for (Posting posting : asked) {
            if (posting.stored == null) {
                posting.stored = List.of();
                hashes[unknown++] = posting.hash;
            }
        }
        Set<ObjectId> wanted = new HashSet<>();
        population.holders(Arrays.copyOf(hashes, unknown)).forEach((hash, stored) -> {
            postings.of(hash).stored = stored;
            for (int i = 0; i < stored.size() && stored.size() <= limit; i++) {
                if (!superseded.contains(stored.get(i)) && !loaded.containsKey(stored.get(i))) {
                    wanted.add(stored.get(i));
                }
            }
        });
        return wanted;
    }

    private void addStoredHolders(Posting posting, List<Node> found) {
        List<ObjectId> stored = requireNonNull(posting.stored);
        for (int i = 0; i < stored.size() && stored.size() <= limit; i++) {
            Node holder = loaded.get(stored.get(i));
            if (holder != null && !holder.retired) {
                found.add(holder);
            }
        }
    }

    /** Looked up once per node. {@link #fetch} has done so for every node of a round. */
    private Posting[] postings(Node node) {
        Posting[] known = node.postings;
        if (known == null) {
            long[] hashes = node.hashes();
            known = new Posting[hashes.length];
            for (int i = 0; i < known.length; i++) {
                known[i] = postings.of(hashes[i]);
            }
            node.postings = known;
        }
        return known;
    }
}
