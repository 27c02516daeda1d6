package kindred.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A set of partial phrases. Each has one place per tokenising operand of its rule, so that the order of a phrase never
 * depends on the order of evaluation. A set beyond the limit is only counted, never built.
 */
final class Partials {
    static final Partials IMPOSSIBLE = new Partials(List.of(), 0);
    static final Partials NOTHING_ADDED = new Partials(List.<@Nullable String[]>of(new String[0]), 1);
    static final Partials TOO_MANY = new Partials(List.of(), Phrases.LIMIT + 1L);

    /** Up to here, comparing each with each is quicker than hashing. */
    private static final int FEW_PAIRS = 16;

    private final List<@Nullable String[]> items;
    private final long count;

    private Partials(List<@Nullable String[]> items, long count) {
        this.items = items;
        this.count = count;
    }

    static Partials of(Collection<String> tokens, int place) {
        if (tokens.size() > Phrases.LIMIT) {
            return new Partials(List.of(), tokens.size());
        }
        List<@Nullable String[]> items = new ArrayList<>(tokens.size());
        for (String token : tokens) {
            @Nullable String[] item = new String[place + 1];
            item[place] = token;
            items.add(item);
        }
        return new Partials(items, items.size());
    }

    static Partials product(List<Partials> factors) {
        if (factors.size() < 2) {
            return factors.isEmpty() ? NOTHING_ADDED : factors.get(0);
        }
        long count = 1;
        for (Partials factor : factors) {
            count = Math.min(count * factor.count, Integer.MAX_VALUE);
        }
        if (count == 0 || count > Phrases.LIMIT) {
            return new Partials(List.of(), count);
        }
        int width = 0;
        for (Partials factor : factors) {
            for (@Nullable String[] item : factor.items) {
                width = Math.max(width, item.length);
            }
        }
        List<@Nullable String[]> items = new ArrayList<>((int) count);
        for (int number = 0; number < count; number++) {
            @Nullable String[] item = new String[width];
            int rest = number;
            for (Partials factor : factors) {
                int size = factor.items.size();
                @Nullable String[] part = factor.items.get(size == 1 ? 0 : rest % size);
                rest = size == 1 ? rest : rest / size;
                for (int place = 0; place < part.length; place++) {
                    if (part[place] != null) {
                        item[place] = part[place];
                    }
                }
            }
            items.add(item);
        }
        return new Partials(items, count);
    }

    Partials or(Partials other) {
        if (count == 0 || other.count == 0) {
            return count == 0 ? other : this;
        }
        if (tooMany() || other.tooMany()) {
            return new Partials(List.of(), Math.min(count + other.count, Integer.MAX_VALUE));
        }
        if (count * other.count <= FEW_PAIRS) {
            List<@Nullable String[]> union = new ArrayList<>((int) (count + other.count));
            addAbsent(items, union);
            addAbsent(other.items, union);
            return new Partials(union, union.size());
        }
        Map<List<@Nullable String>, @Nullable String[]> distinct = new LinkedHashMap<>();
        items.forEach(item -> distinct.put(Arrays.asList(item), item));
        other.items.forEach(item -> distinct.put(Arrays.asList(item), item));
        return new Partials(
                distinct.size() > Phrases.LIMIT ? List.of() : new ArrayList<>(distinct.values()), distinct.size());
    }

    long count() {
        return count;
    }

    boolean tooMany() {
        return count > Phrases.LIMIT;
    }

    /** Puts the hashes of {@link #phrases} into the array, perhaps with repeats, and returns where they end. */
    int hashInto(long[] hashes, int from, long start) {
        long ofNothing = PhraseHash.of(start, "");
        int end = from;
        for (@Nullable String[] item : items) {
            hashes[end] = PhraseHash.of(start, item);
            end += hashes[end] == ofNothing ? 0 : 1;
        }
        return end;
    }

    /** The distinct phrases, sorted; one to which nothing was added is none. */
    List<String> phrases() {
        List<String> phrases = new ArrayList<>(items.size());
        for (@Nullable String[] item : items) {
            StringBuilder phrase = new StringBuilder(48);
            for (String token : item) {
                if (token != null) {
                    (phrase.isEmpty() ? phrase : phrase.append(':')).append(token);
                }
            }
            if (!phrase.isEmpty()) {
                phrases.add(phrase.toString());
            }
        }
        return phrases.size() < 2 ? List.copyOf(phrases) : List.copyOf(new TreeSet<>(phrases));
    }

    private static void addAbsent(List<@Nullable String[]> items, List<@Nullable String[]> union) {
        for (@Nullable String[] item : items) {
            int at = 0;
            while (at < union.size() && !Arrays.equals(union.get(at), item)) {
                at++;
            }
            if (at == union.size()) {
                union.add(item);
            }
        }
    }
}
