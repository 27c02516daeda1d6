package kindred.learning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kindred.learning.Clustering.Link;
import org.jspecify.annotations.Nullable;

/**
 * Resolves a table's rows as the server would if they were loaded in order, by the same compiled rules.
 *
 * <p>The rows of a stretch take their {@link Turn}s on all cores, against the entities as they were before it. The turns
 * then take effect in order, and one that an earlier turn has outdated is taken again. The result is therefore that of
 * one row at a time, whatever the number of cores.
 */
public final class Deduplication {
    private static final int SHORTEST_STRETCH = 64;
    private static final int LONGEST_STRETCH = 4_096;
    private static final int ROWS_TO_FORESEE_SIZE = 20_000;

    private final Rows rows;
    private final Entities entities;
    private final PhraseIndex index = new PhraseIndex();
    private final Turn.Board board;
    private final Arrivals arrivals;
    private final Touched touched = new Touched();
    private final Deque<Integer> relieved = new ArrayDeque<>();
    private final List<Link> merges = new ArrayList<>();
    private final List<Link> reviews = new ArrayList<>();
    private final Set<Long> overCollisioned = new HashSet<>();

    /**
     * How to read the table.
     *
     * @param entityType null for the type with match groups that has attributes for the most columns
     * @param secondFileStart to link two files, the number of rows of the first, which the second follows in the table.
     *     Two entities whose rows all come from one and the same file are then never paired. Otherwise 0.
     */
    public record Options(@Nullable String entityType, int secondFileStart) {
        public static final Options DEFAULTS = new Options(null, 0);
    }

    /** {@code memory} bounds the documents that are kept, and so changes only the speed. */
    Deduplication(Rows rows, Options options, long memory) {
        Documents documents = Documents.of(rows);
        this.rows = rows;
        this.arrivals = new Arrivals(documents, 2 * LONGEST_STRETCH);
        this.entities = new Entities(rows.size(), documents, memory);
        this.board = new Turn.Board(rows.rules(), documents, entities, index, options.secondFileStart());
    }

    public static Clustering run(Table table, ObjectNode configuration, Progress progress) {
        return run(table, configuration, Options.DEFAULTS, progress);
    }

    /**
     * A column supplies the attribute that has its name as label, name or path ({@code Phone.Number}), whatever the case
     * and punctuation. Refuses a faulty configuration, and one whose rules read none of the columns.
     */
    public static Clustering run(Table table, ObjectNode configuration, Options options, Progress progress) {
        Rows rows = new Rows(table, configuration, options.entityType());
        return new Deduplication(rows, options, Runtime.getRuntime().maxMemory()).run(progress);
    }

    Clustering run(Progress progress) {
        int stretch = SHORTEST_STRETCH;
        for (int from = 0, to; from < rows.size(); from = to) {
            progress.at("Matching", (double) from / rows.size());
            to = Math.min(rows.size(), from + stretch);
            boolean crowded = resolve(from, to) > stretch / 16;
            stretch = Math.max(SHORTEST_STRETCH, Math.min(LONGEST_STRETCH, crowded ? stretch / 2 : stretch * 5 / 4));
            if (from < ROWS_TO_FORESEE_SIZE && to >= ROWS_TO_FORESEE_SIZE) {
                index.expect((double) rows.size() / to);
            }
        }
        progress.at("Matching", 1);
        List<Link> standing = reviews.stream()
                .filter(link -> entities.size(link.first()) == link.firstSize()
                        && entities.size(link.second()) == link.secondSize())
                .distinct()
                .sorted(Comparator.comparingInt(Link::first).thenComparingInt(Link::second))
                .toList();
        return new Clustering(rows, entities.roots(), entities.next(), merges, standing, overCollisioned.size());
    }

    /** Returns the number of turns that had to be taken again. */
    private int resolve(int from, int to) {
        Turn[] turns = new Turn[to - from];
        IntStream.range(from, to).parallel().forEach(row -> turns[row - from] = new Turn(board, arrivals.of(row)));
        return arrivals.makeDuring(to, Math.min(rows.size(), to + LONGEST_STRETCH), () -> applyInOrder(from, turns));
    }

    private int applyInOrder(int from, Turn[] turns) {
        touched.clear();
        int repeated = 0;
        for (int i = 0; i < turns.length; i++) {
            boolean outdated = touched.any(turns[i].lookedUp);
            repeated += outdated ? 1 : 0;
            apply(outdated ? new Turn(board, arrivals.of(from + i)) : turns[i]);
            while (!relieved.isEmpty()) {
                int entity = relieved.remove();
                if (entities.size(entity) > 0) {
                    apply(new Turn(board, entity));
                }
            }
        }
        return repeated;
    }

    private void apply(Turn turn) {
        turn.merges.forEach(link -> entities.join(link.first(), link.second()));
        entities.keep(turn.entity(), turn.document);
        merges.addAll(turn.merges);
        reviews.addAll(turn.reviews);
        overCollisioned.addAll(turn.overCollisioned);
        touched.add(turn.hashes);
        index.add(turn.hashes, turn.entity());
        for (Turn.Part part : turn.parts) {
            touched.add(part.hashes());
            for (long hash : part.hashes()) {
                boolean stays = part.entity() == turn.entity() && Arrays.binarySearch(turn.hashes, hash) >= 0;
                if (!stays && index.remove(hash, part.entity()) == Turn.COLLISION_LIMIT) {
                    relieve(hash);
                }
            }
        }
    }

    /** The holders of a phrase that is no longer over-collisioned may never have been compared. */
    private void relieve(long hash) {
        int place = index.find(hash);
        for (int i = 0; i < index.count(place); i++) {
            relieved.add(index.holder(place, i));
        }
    }
}
