package kindred.pipeline.match;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kindred.model.entity.ObjectId;
import kindred.store.Entities;

/**
 * Keeps a batch of large entities within the heap, judging by a sample of their stored records.
 *
 * @param mostBytes of stored text, which takes up to thirty times its size while it is matched
 */
record BatchWeight(long mostBytes) {
    static final BatchWeight FOR_THIS_HEAP =
            new BatchWeight(Runtime.getRuntime().maxMemory() / 128);

    private static final int ALWAYS_FITTING = 16;
    private static final int SAMPLE = 64;

    /** Gives the batch back to the queue. */
    static final class TooHeavy extends RuntimeException {
        /** Less than the batch had. */
        final int fitting;

        private TooHeavy(int fitting) {
            super(null, null, false, false);
            this.fitting = fitting;
        }
    }

    void check(Entities stored, Set<ObjectId> batch) {
        if (batch.size() <= ALWAYS_FITTING) {
            return;
        }
        List<ObjectId> all = List.copyOf(batch);
        int drawn = Math.min(SAMPLE, all.size());
        long bytes = stored.bytes(IntStream.range(0, drawn)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / drawn)))
                .toList());
        if (bytes * all.size() > mostBytes * drawn) {
            // With room to spare, so that the smaller batch's own sample seldom turns it down again.
            throw new TooHeavy((int) Math.max(ALWAYS_FITTING, mostBytes * drawn / bytes * 3 / 4));
        }
    }
}
