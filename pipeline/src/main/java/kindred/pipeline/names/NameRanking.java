package kindred.pipeline.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import kindred.model.entity.ObjectId;
import kindred.store.IdSet;

/**
 * The best entities of one table for one name. It reads only the postings of words like those sought, a window of slots
 * at a time, and estimates {@link NameWords#likeness} from them.
 */
final class NameRanking {
    static final Comparator<Ranked> BEST_FIRST =
            Comparator.<Ranked>comparingDouble(ranked -> -ranked.rank).thenComparing(Ranked::id);

    private static final int WINDOW = 8_192;
    private static final double LEAST_LIKENESS = 0.25;
    /** Too small to outweigh a letter: of two partial matches, it puts first the one with the rarer word. */
    private static final double RARITY = 0.01;

    record Ranked(ObjectId id, double rank) {}

    /** A stored word that is like the sought word of this position, counted from 1. */
    private static final class Variant {
        final int position;
        final float gain;
        final int[] postings;
        int next;

        Variant(int position, double gain, int[] postings) {
            this.position = position;
            this.gain = (float) (gain + RARITY / postings.length);
            this.postings = postings;
        }
    }

    private final NameTable table;
    private final Sought sought;
    private final IdSet outdated;
    private final int soughtWeight;
    private final double mostBonus;
    private final PriorityQueue<Ranked> best = new PriorityQueue<>(BEST_FIRST.reversed());

    // By slot within the window: the gain from all positions, that from the last, the last, and how many there were.
    private final float[] gain;
    private final float[] lastGain;
    private final int[] lastPosition;
    private final int[] positions;

    NameRanking(NameTable table, Sought sought, IdSet outdated) {
        this.table = table;
        this.sought = sought;
        this.outdated = outdated;
        soughtWeight = NameWords.weight(sought.words());
        mostBonus = sought.hints().stream()
                .mapToDouble(hint -> Math.max(0, hint.bonus()))
                .sum();
        int window = Math.min(WINDOW, table.size());
        gain = new float[window];
        lastGain = new float[window];
        lastPosition = new int[window];
        positions = new int[window];
    }

    /** In no order. */
    Collection<Ranked> find() {
        List<Variant> variants = variants();
        int[] touched = new int[gain.length];
        for (int start = 0; start < table.size(); start += WINDOW) {
            int count = 0;
            for (Variant variant : variants) {
                count = gather(variant, start, touched, count);
            }
            for (int i = 0; i < count; i++) {
                offer(start, touched[i]);
                lastPosition[touched[i]] = 0;
                positions[touched[i]] = 0;
                gain[touched[i]] = 0;
            }
        }
        return best;
    }

    private List<Variant> variants() {
        Vocabulary vocabulary = table.vocabulary();
        List<Variant> variants = new ArrayList<>();
        int position = 0;
        for (String word : sought.words()) {
            position++;
            for (int number : (sought.typing() ? vocabulary.beginningWith(word) : vocabulary.like(word)).toArray()) {
                String stored = vocabulary.word(number);
                // A word that is sought as it stands is not also the typo of another.
                if (stored.equals(word) || !sought.words().contains(stored)) {
                    double similarity = sought.typing()
                            ? 0.5 + 0.5 * word.length() / stored.length()
                            : NameWords.similarity(word, stored);
                    int weight = NameWords.weight(word) + NameWords.weight(stored);
                    variants.add(new Variant(position, similarity * weight, table.postings(number)));
                }
            }
        }
        return variants;
    }

    /** Each sought word counts once for an entity, with its best variant. Returns how many slots are touched now. */
    private int gather(Variant variant, int start, int[] touched, int touchedBefore) {
        int count = touchedBefore;
        for (; variant.next < variant.postings.length; variant.next++) {
            int posting = variant.postings[variant.next];
            int at = posting / 2 - start;
            if (at >= WINDOW) {
                break;
            }
            if (lastPosition[at] != variant.position) {
                if (positions[at]++ == 0) {
                    touched[count++] = at;
                }
                lastPosition[at] = variant.position;
                lastGain[at] = 0;
            }
            float own = posting % 2 == 0 ? variant.gain : (float) (variant.gain * NameWords.NOT_OPERATIONAL);
            if (own > lastGain[at]) {
                gain[at] += own - lastGain[at];
                lastGain[at] = own;
            }
        }
        return count;
    }

    private void offer(int start, int at) {
        int slot = start + at;
        double likeness = Math.min(1, (double) gain[at] / (soughtWeight + table.weight(slot)));
        boolean found = sought.typing() ? positions[at] == sought.words().size() : likeness >= LEAST_LIKENESS;
        if (!found || (best.size() == sought.max() && likeness + mostBonus < best.element().rank)) {
            return;
        }
        ObjectId id = table.id(slot);
        if (sought.types().contains(table.type(slot)) && !outdated.contains(id)) {
            best.add(new Ranked(id, likeness + sought.bonus(id)));
            if (best.size() > sought.max()) {
                best.remove();
            }
        }
    }
}
