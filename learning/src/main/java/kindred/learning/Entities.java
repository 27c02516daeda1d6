package kindred.learning;

import java.util.Arrays;
import java.util.stream.IntStream;
import kindred.engine.MatchDocument;
import org.jspecify.annotations.Nullable;

/**
 * The entities that a table's rows have formed so far. An entity bears the number of its first row, and its rows are a
 * chain. A merge appends the loser's chain to the winner's, so every earlier entity remains a stretch of one. Several
 * threads may read while none writes.
 */
final class Entities {
    private final Documents documents;
    private final int[] next;
    private final int[] last;
    private final int[] sizes;

    /** As many documents as memory allows, each in the place of its entity's number. The others are made again. */
    private final @Nullable MatchDocument[] kept;

    private final int[] owners;

    Entities(int rows, Documents documents, long memory) {
        this.documents = documents;
        this.next = new int[rows];
        this.last = IntStream.range(0, rows).toArray();
        this.sizes = new int[rows];
        this.kept = new MatchDocument[(int) Math.max(1, Math.min(rows, memory / documents.bytesEach()))];
        this.owners = new int[kept.length];
        Arrays.fill(sizes, 1);
    }

    /** The stretch of a chain that an entity was when it had that size. */
    static int[] rows(int first, int size, int[] next) {
        int[] rows = new int[size];
        rows[0] = first;
        for (int i = 1; i < size; i++) {
            rows[i] = next[rows[i - 1]];
        }
        return rows;
    }

    int[] rows(int entity) {
        return rows(entity, sizes[entity], next);
    }

    /** 0 if no entity bears this row's number any more. */
    int size(int row) {
        return sizes[row];
    }

    MatchDocument document(int entity) {
        int place = entity % kept.length;
        MatchDocument document = kept.length == sizes.length || owners[place] == entity ? kept[place] : null;
        return document != null ? document : documents.of(rows(entity));
    }

    void keep(int entity, MatchDocument document) {
        kept[entity % kept.length] = document;
        owners[entity % kept.length] = entity;
    }

    /** The winner's new document must be kept next. */
    void join(int winner, int loser) {
        next[last[winner]] = loser;
        last[winner] = last[loser];
        sizes[winner] += sizes[loser];
        sizes[loser] = 0;
        if (owners[loser % kept.length] == loser) {
            kept[loser % kept.length] = null;
        }
    }

    int[] next() {
        return next;
    }

    /** The first row of each row's entity. */
    int[] roots() {
        int[] roots = new int[sizes.length];
        for (int root = 0; root < roots.length; root++) {
            for (int i = 0, row = root; i < sizes[root]; i++, row = next[row]) {
                roots[row] = root;
            }
        }
        return roots;
    }
}
