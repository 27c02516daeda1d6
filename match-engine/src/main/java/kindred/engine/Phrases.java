package kindred.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An entity's token phrases: the keys under which it is found as a candidate. Immutable. */
public final class Phrases {
    /** The most phrases of one entity. */
    public static final int LIMIT = 1_000;

    private static final long FNV_BASIS = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private final String type;
    private final Map<String, List<String>> byGroup;
    private final List<Shortfall> shortfalls;
    private final long[] hashes;

    private Phrases(String type, Map<String, List<String>> byGroup, List<Shortfall> shortfalls) {
        this.type = type;
        this.byGroup = Collections.unmodifiableMap(byGroup);
        this.shortfalls = shortfalls;
        long[] all = new long[total(byGroup)];
        int count = 0;
        for (List<String> phrases : byGroup.values()) {
            for (String phrase : phrases) {
                all[count++] = hash(type, phrase);
            }
        }
        Arrays.sort(all);
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || all[i] != all[i - 1]) {
                all[distinct++] = all[i];
            }
        }
        this.hashes = distinct == count ? all : Arrays.copyOf(all, distinct);
    }

    /** Leaves out each group that alone has too many phrases, then the largest others until the rest fit. */
    static Phrases of(String type, List<CompiledGroup> groups, @Nullable Object[] row, PhraseRun run) {
        Map<String, List<String>> byGroup = new LinkedHashMap<>();
        for (CompiledGroup group : groups) {
            Partials partials = group.formula().phrases(row, run);
            if (partials.tooMany()) {
                run.report(new Shortfall(Shortfall.Kind.PHRASES_OMITTED, group.uri(), ""));
            } else {
                List<String> phrases = partials.phrases();
                if (!phrases.isEmpty()) {
                    byGroup.put(group.uri(), phrases);
                }
            }
        }
        while (total(byGroup) > LIMIT
                && byGroup.values().stream().flatMap(List::stream).distinct().count() > LIMIT) {
            String largest = Collections.max(
                            byGroup.entrySet(),
                            Map.Entry.<String, List<String>>comparingByValue(Comparator.comparingInt(List::size))
                                    .thenComparing(Map.Entry.comparingByKey()))
                    .getKey();
            byGroup.remove(largest);
            run.report(new Shortfall(Shortfall.Kind.PHRASES_OMITTED, largest, ""));
        }
        return new Phrases(type, byGroup, run.shortfalls());
    }

    private static int total(Map<String, List<String>> byGroup) {
        int total = 0;
        for (List<String> phrases : byGroup.values()) {
            total += phrases.size();
        }
        return total;
    }

    /**
     * The key of a phrase in the token index. It is stored, so it must never change: 64-bit FNV-1a over the UTF-16 units
     * of the type's name, a zero and the phrase, finished with MurmurHash3's mixer.
     */
    public static long hash(String type, String phrase) {
        long hash = absorb(absorb(FNV_BASIS, type) * FNV_PRIME, phrase);
        hash = (hash ^ (hash >>> 33)) * 0xff51afd7ed558ccdL;
        hash = (hash ^ (hash >>> 33)) * 0xc4ceb9fe1a85ec53L;
        return hash ^ (hash >>> 33);
    }

    private static long absorb(long start, String text) {
        long hash = start;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * FNV_PRIME;
        }
        return hash;
    }

    /** Sorted and distinct. */
    public long[] hashes() {
        return hashes.clone();
    }

    /** The phrase behind one of {@link #hashes()}. */
    public String text(long hash) {
        return byGroup.values().stream()
                .flatMap(List::stream)
                .filter(phrase -> hash(type, phrase) == hash)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("none of these phrases has that hash"));
    }

    /** The distinct phrases, in the order of the groups. */
    public List<String> texts() {
        return byGroup.values().stream().flatMap(List::stream).distinct().toList();
    }

    /** By group URI; a group without phrases is absent. */
    public Map<String, List<String>> byGroup() {
        return byGroup;
    }

    /** The URIs of the groups whose phrases were left out to stay within {@link #LIMIT}. */
    public List<String> omittedGroups() {
        return shortfalls.stream()
                .filter(shortfall -> shortfall.kind() == Shortfall.Kind.PHRASES_OMITTED)
                .map(Shortfall::group)
                .toList();
    }

    /** The omitted groups, and the values on which a token class's regex gave up. */
    public List<Shortfall> shortfalls() {
        return shortfalls;
    }
}
