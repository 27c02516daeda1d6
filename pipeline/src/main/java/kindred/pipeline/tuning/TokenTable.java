package kindred.pipeline.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kindred.engine.Phrases;

/** A token index in scratch space: which entities hold which hash, and under which groups. */
final class TokenTable {
    /** An entity's entries are consecutive, in the order of their hashes. */
    final Chains entries;

    private final RuleSets rules;
    private final Ints groups;
    private final Ints starts;
    private final Ints counts;

    TokenTable(Scratch scratch, RuleSets rules) {
        this.rules = rules;
        this.entries = new Chains(scratch);
        this.groups = new Ints(scratch);
        this.starts = new Ints(scratch);
        this.counts = new Ints(scratch);
    }

    IntStream entriesOf(int entity) {
        return IntStream.range(starts.get(entity), starts.get(entity) + counts.get(entity));
    }

    /** None for an entry that was read from the store. */
    List<RuleTally> groups(int entry) {
        return rules.members(groups.get(entry));
    }

    /** Stops at one more than the limit, as the store does. */
    List<Integer> holders(long hash, int limit) {
        List<Integer> holders = new ArrayList<>(2);
        for (int entry = entries.first(hash); entry != 0; entry = entries.next(entry)) {
            holders.add(entries.value(entry));
            if (holders.size() > limit) {
                break;
            }
        }
        return holders;
    }

    /** Gives the entity these sorted hashes, and reports each that it loses. */
    void replace(int entity, long[] hashes, Consumer<Long> lost) {
        int start = starts.get(entity);
        int end = start + counts.get(entity);
        boolean same = end - start == hashes.length;
        for (int entry = start; entry < end; entry++) {
            if (Arrays.binarySearch(hashes, entries.key(entry)) < 0) {
                same = false;
                lost.accept(entries.key(entry));
            }
        }
        if (same) {
            return;
        }
        entriesOf(entity).forEach(entries::remove);
        starts.set(entity, entries.size() + 1);
        counts.set(entity, hashes.length);
        for (long hash : hashes) {
            entries.add(hash, entity);
        }
    }

    /** The same, noting which groups make each hash. */
    void replace(int entity, String type, Phrases phrases, Consumer<Long> lost) {
        long[] hashes = phrases.hashes();
        replace(entity, hashes, lost);
        int[] sets = new int[hashes.length];
        phrases.byGroup().forEach((uri, texts) -> {
            RuleTally group = rules.tally(type, uri);
            for (String text : texts) {
                int place = Arrays.binarySearch(hashes, Phrases.hash(type, text));
                sets[place] = rules.with(sets[place], group);
            }
        });
        for (int place = 0; place < sets.length; place++) {
            groups.set(starts.get(entity) + place, sets[place]);
        }
    }
}
