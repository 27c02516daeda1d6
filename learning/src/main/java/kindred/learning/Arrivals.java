package kindred.learning;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;
import kindred.engine.MatchDocument;
import org.jspecify.annotations.Nullable;

/** The documents and phrases of the rows that come next. They depend on no earlier row, so they can be made early. */
final class Arrivals {
    /** One row by itself. */
    @SuppressWarnings("ArrayRecordComponent")
    record Arrival(int row, MatchDocument document, long[] hashes) {}

    private final Documents documents;
    private final @Nullable Arrival[] made;

    /** Keeps so many neighbouring rows. */
    Arrivals(Documents documents, int rows) {
        this.documents = documents;
        this.made = new Arrival[rows];
    }

    /** Several threads may ask for different rows among those that it keeps. */
    Arrival of(int row) {
        Arrival arrival = made[row % made.length];
        if (arrival == null || arrival.row != row) {
            MatchDocument document = documents.of(new int[] {row});
            arrival = new Arrival(row, document, documents.hashes(document));
            made[row % made.length] = arrival;
        }
        return arrival;
    }

    /** Has another core make these rows for as long as the work takes, and returns its result. */
    int makeDuring(int from, int to, IntSupplier work) {
        AtomicBoolean done = new AtomicBoolean();
        ForkJoinTask<?> making = ForkJoinTask.adapt(() -> {
                    for (int row = from; row < to && !done.get(); row++) {
                        of(row);
                    }
                })
                .fork();
        try {
            return work.getAsInt();
        } finally {
            done.set(true);
            making.join();
        }
    }
}
