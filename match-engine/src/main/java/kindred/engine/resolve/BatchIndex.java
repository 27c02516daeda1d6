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

    static final class Posting {
        final long hash;
        /** Null until the store has been asked. */
        @Nullable
        List<ObjectId> stored;

        final Set<Node> holders = new LinkedHashSet<>(2);
        /** Subjects that have the phrase, whether or not their turn has come. */
        final List<Node> arriving = new ArrayList<>(1);

        boolean seenOver;

        Posting(long hash) {
            this.hash = hash;
        }
    }

    private final Population population;
    private final Function<Member, Node> nodes;
    private final int limit;
    private final Map<Long, Posting> postings = new HashMap<>();
    /** Entities whose stored phrases no longer count. */
    private final Set<ObjectId> superseded = new HashSet<>();

    private final Map<ObjectId, Node> loaded = new HashMap<>();
    private final Set<Long> relieved = new HashSet<>();

    BatchIndex(Population population, Function<Member, Node> nodes, int limit) {
        this.population = population;
        this.nodes = nodes;
        this.limit = limit;
    }

    void supersede(ObjectId id) {
        superseded.add(id);
    }

    /** Asks the store, once for all, about the phrases that it has not been asked about, and loads their holders. */
    void fetch(List<Node> round, boolean bounded) {
        long[] unknown = round.stream()
                .flatMap(node -> Arrays.stream(postings(node)))
                .filter(posting -> posting.stored == null)
                .mapToLong(posting -> posting.hash)
                .sorted()
                .distinct()
                .toArray();
        Map<Long, List<ObjectId>> found = population.holders(unknown);
        Set<ObjectId> wanted = new HashSet<>();
        for (long hash : unknown) {
            List<ObjectId> stored = found.getOrDefault(hash, List.of());
            posting(hash).stored = stored;
            if (stored.size() <= limit) {
                stored.stream()
                        .filter(id -> !superseded.contains(id) && !loaded.containsKey(id))
                        .forEach(wanted::add);
            }
        }
        if (bounded && (loaded.size() + wanted.size() > MOST_LOADED || comparisons(round) > MOST_COMPARISONS)) {
            throw new BatchTooLarge();
        }
        Parallel.map(population.load(wanted), nodes).stream()
                .filter(node -> !superseded.contains(node.entity().id()))
                .forEach(node -> loaded.put(node.entity().id(), node));
    }

    /** Lets a subject go on holding the phrases that it held before; it takes up new ones when its turn comes. */
    void announce(Node subject) {
        for (Posting posting : postings(subject)) {
            posting.arriving.add(subject);
            if (requireNonNull(posting.stored).contains(subject.entity().id())) {
                posting.holders.add(subject);
            }
        }
    }

    void add(Node node) {
        for (Posting posting : postings(node)) {
            posting.holders.add(node);
        }
    }

    void retire(Node node) {
        node.retired = true;
        superseded.add(node.entity().id());
        for (Posting posting : postings(node)) {
            posting.holders.remove(node);
            if (posting.seenOver) {
                relieved.add(posting.hash);
            }
        }
    }

    /** Whether the store has been asked about all of the node's phrases. */
    boolean knows(Node node) {
        return Arrays.stream(postings(node)).allMatch(posting -> posting.stored != null);
    }

    /** The others that share a known, usable phrase with the node, oldest first. Notes its over-collisioned phrases. */
    List<Node> candidates(Node node) {
        Set<Node> found = new HashSet<>();
        Set<Long> over = new HashSet<>();
        for (Posting posting : postings(node)) {
            if (posting.stored == null) {
                continue;
            }
            List<Node> stored = storedHolders(posting);
            if (posting.stored.size() > limit || stored.size() + posting.holders.size() > limit) {
                posting.seenOver = true;
                over.add(posting.hash);
            } else {
                found.addAll(stored);
                found.addAll(posting.holders);
            }
        }
        node.overCollisioned = over;
        return found.stream()
                .filter(other -> other != node)
                .sorted(Node.OLDEST_FIRST)
                .toList();
    }

    /** A stored phrase may be older than its holder; this says whether the two share a usable one as they stand. */
    boolean sharePhrase(Node searcher, Node other) {
        return Arrays.stream(searcher.hashes())
                .anyMatch(hash ->
                        other.holds(hash) && posting(hash).stored != null && !searcher.overCollisioned.contains(hash));
    }

    /** Those that the node will probably meet when its turn comes. Only reads, so it may run on several threads. */
    Set<Node> likelyCandidates(Node node) {
        Set<Node> found = new HashSet<>();
        for (Posting posting : postings(node)) {
            if (requireNonNull(posting.stored).size() + posting.arriving.size() <= limit) {
                found.addAll(storedHolders(posting));
                posting.arriving.stream()
                        .takeWhile(other -> other != node)
                        .filter(other -> !other.retired)
                        .forEach(found::add);
            }
        }
        return found;
    }

    Set<Long> relieved() {
        return relieved;
    }

    private long comparisons(List<Node> round) {
        Map<Posting, Integer> arrivals = new HashMap<>();
        long total = 0;
        for (Node node : round) {
            for (Posting posting : postings(node)) {
                int holders = requireNonNull(posting.stored).size() + arrivals.merge(posting, 1, Integer::sum) - 1;
                total += holders <= limit ? holders : 0;
            }
        }
        return total;
    }

    private List<Node> storedHolders(Posting posting) {
        List<ObjectId> stored = requireNonNull(posting.stored);
        if (stored.isEmpty() || stored.size() > limit) {
            return List.of();
        }
        List<Node> holders = new ArrayList<>(stored.size());
        for (ObjectId id : stored) {
            Node holder = loaded.get(id);
            if (holder != null && !holder.retired) {
                holders.add(holder);
            }
        }
        return holders;
    }

    /** Looked up once per node. {@link #fetch} has done so for every node of a round. */
    private Posting[] postings(Node node) {
        Posting[] known = node.postings;
        if (known == null) {
            known = Arrays.stream(node.hashes()).mapToObj(this::posting).toArray(Posting[]::new);
            node.postings = known;
        }
        return known;
    }

    private Posting posting(long hash) {
        return postings.computeIfAbsent(hash, Posting::new);
    }
}
