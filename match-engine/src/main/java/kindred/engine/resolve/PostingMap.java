package kindred.engine.resolve;

import org.jspecify.annotations.Nullable;

/** A batch's postings by their hashes, which are spread evenly enough to serve as places. Not thread-safe. */
final class PostingMap {
    private @Nullable Posting[] places;
    private int size;

    PostingMap(int expected) {
        places = new Posting[Integer.highestOneBit(Math.max(1, expected)) * 4];
    }

    /** Makes it if there is none. */
    Posting of(long hash) {
        int place = place(hash);
        Posting posting = places[place];
        if (posting == null) {
            posting = new Posting(hash);
            places[place] = posting;
            if (++size > places.length / 2) {
                grow();
            }
        }
        return posting;
    }

    private int place(long hash) {
        int place = (int) hash & (places.length - 1);
        for (Posting there = places[place]; there != null && there.hash != hash; there = places[place]) {
            place = (place + 1) & (places.length - 1);
        }
        return place;
    }

    private void grow() {
        @Nullable Posting[] old = places;
        places = new Posting[2 * old.length];
        for (Posting posting : old) {
            if (posting != null) {
                places[place(posting.hash)] = posting;
            }
        }
    }
}
