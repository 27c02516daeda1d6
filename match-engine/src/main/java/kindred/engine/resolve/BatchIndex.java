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
import org.jspecify.annotations.Nullable;

/** The token index as it would be if the batch so far had been stored: the stored holders, with the batch's laid over. */
final class BatchIndex {
    private static final int MOST_LOADED = 20_000;
    private static final int MOST_COMPARISONS = 1_000_000;
    private static final int USUAL_PHRASES = 16;
    private static final Node[] NONE = {};

    /** Most postings have one node or two, so they keep them in bare arrays. */
    static final class Posting {
        final long hash;

        /** Null until the store has been asked. */
        @Nullable
        List<ObjectId> stored;

        Node[] holders = NONE;

        /** Subjects that have the phrase, whether or not their turn has come. */
        Node[] arriving = NONE;

        /** How many nodes of the round in hand have it. */
        int askers;

        boolean seenOver;

        Posting(long hash) {
            this.hash = hash;
        }

        void hold(Node node) {
            if (indexOf(node) < 0) {
                holders = with(holders, node);
            }
        }

        void release(Node node) {
            int at = indexOf(node);
            if (at >= 0) {
                holders[at] = holders[holders.length - 1];
                holders = Arrays.copyOf(holders, holders.length - 1);
            }
        }

        private int indexOf(Node node) {
            int at = holders.length - 1;
            while (at >= 0 && holders[at] != node) {
                at--;
            }
            return at;
        }
    }

    private final Population population;
    private final Function<Member, Node> nodes;
    private final int limit;
    private final Map<Long, Posting> postings;

    /** Entities whose stored phrases no longer count. */
    private final Set<ObjectId> superseded = new HashSet<>();

    private final Map<ObjectId, Node> loaded = new HashMap<>();
    private final Set<Long> relieved = new HashSet<>();

    BatchIndex(Population population, Function<Member, Node> nodes, int limit, int subjects) {
        this.postings = new HashMap<>(USUAL_PHRASES * subjects);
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
            if (!superseded.contains(node.entity().id())) {
                loaded.put(node.entity().id(), node);
            }
        }
    }

    /** Lets a subject go on holding the phrases that it held before; it takes up new ones when its turn comes. */
    void announce(Node subject) {
        for (Posting posting : postings(subject)) {
            // Beyond the limit only the fact that there are too many counts.
            if (posting.arriving.length <= limit) {
                posting.arriving = with(posting.arriving, subject);
            }
            if (requireNonNull(posting.stored).contains(subject.entity().id())) {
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
        superseded.add(node.entity().id());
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
        List<Posting> unknown = new ArrayList<>(asked);
        unknown.removeIf(posting -> posting.stored != null);
        long[] hashes = new long[unknown.size()];
        Arrays.setAll(hashes, i -> unknown.get(i).hash);
        Arrays.sort(hashes);
        Map<Long, List<ObjectId>> found = population.holders(hashes);
        Set<ObjectId> wanted = new HashSet<>();
        for (Posting posting : unknown) {
            List<ObjectId> stored = found.getOrDefault(posting.hash, List.of());
            posting.stored = stored;
            for (int i = 0; i < stored.size() && stored.size() <= limit; i++) {
                if (!superseded.contains(stored.get(i)) && !loaded.containsKey(stored.get(i))) {
                    wanted.add(stored.get(i));
                }
            }
        }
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
                known[i] = postings.computeIfAbsent(hashes[i], Posting::new);
            }
            node.postings = known;
        }
        return known;
    }

    private static Node[] with(Node[] nodes, Node node) {
        Node[] more = Arrays.copyOf(nodes, nodes.length + 1);
        more[nodes.length] = node;
        return more;
    }
}
