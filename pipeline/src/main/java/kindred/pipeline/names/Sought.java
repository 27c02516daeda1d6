package kindred.pipeline.names;

import java.util.List;
import java.util.Set;
import kindred.model.entity.ObjectId;
import kindred.store.IdSet;

/**
 * A name to look for.
 *
 * @param typing whether it is only begun: each word must then begin a word of the name, and no typo is forgiven
 * @param types bare names of entity types
 */
public record Sought(List<String> words, boolean typing, Set<String> types, List<Hint> hints, int max) {
    /** Adds to the rank of some entities. Their likeness to the name counts from 0 to 1. */
    public record Hint(IdSet holders, double bonus) {}

    Sought spelt(List<String> others) {
        return new Sought(others, typing, types, hints, max);
    }

    double bonus(ObjectId id) {
        double bonus = 0;
        for (Hint hint : hints) {
            bonus += hint.holders.contains(id) ? hint.bonus : 0;
        }
        return bonus;
    }
}
