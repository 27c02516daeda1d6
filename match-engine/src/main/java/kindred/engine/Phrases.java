package kindred.engine;

import java.util.ArrayList;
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

    private final String type;
    private final List<Yield> yields;
    private final List<Shortfall> shortfalls;
    private final long[] hashes;

    /** One group's phrases. Matching needs only their hashes, so they are spelt out on demand. */
    private record Yield(String group, Partials partials) {}

    private Phrases(String type, List<Yield> yields, List<Shortfall> shortfalls) {
        this.type = type;
        this.yields = yields;
        this.shortfalls = shortfalls;
        long start = PhraseHash.start(type);
        long[] all = new long[total(yields)];
        int count = 0;
        for (Yield own : yields) {
            count = own.partials.hashInto(all, count, start);
        }
        this.hashes = PhraseHash.distinct(all, count);
    }

    /** Leaves out each group that alone has too many phrases, then the largest others until the rest fit. */
    static Phrases of(String type, List<CompiledGroup> groups, @Nullable Object[] row, PhraseRun run) {
        List<Yield> yields = new ArrayList<>(groups.size());
        for (CompiledGroup group : groups) {
            Partials partials = group.formula().phrases(row, run);
            if (partials.tooMany()) {
                run.report(new Shortfall(Shortfall.Kind.PHRASES_OMITTED, group.uri(), ""));
            } else if (partials.count() > 0) {
                yields.add(new Yield(group.uri(), partials));
            }
        }
        if (total(yields) > LIMIT) {
            omitLargest(yields, run);
        }
        return new Phrases(type, yields, run.shortfalls());
    }

    private static void omitLargest(List<Yield> yields, PhraseRun run) {
        Map<String, List<String>> byGroup = spelt(yields);
        while (byGroup.values().stream().flatMap(List::stream).distinct().count() > LIMIT) {
            String largest = Collections.max(
                            byGroup.entrySet(),
                            Map.Entry.<String, List<String>>comparingByValue(Comparator.comparingInt(List::size))
                                    .thenComparing(Map.Entry.comparingByKey()))
                    .getKey();
            byGroup.remove(largest);
            yields.removeIf(own -> own.group.equals(largest));
            run.report(new Shortfall(Shortfall.Kind.PHRASES_OMITTED, largest, ""));
        }
    }

    private static int total(List<Yield> yields) {
        int total = 0;
        for (Yield own : yields) {
            total += (int) own.partials.count();
        }
        return total;
    }

    private static Map<String, List<String>> spelt(List<Yield> yields) {
        Map<String, List<String>> byGroup = new LinkedHashMap<>();
        yields.forEach(own -> byGroup.put(own.group, own.partials.phrases()));
        byGroup.values().removeIf(List::isEmpty);
        return byGroup;
    }

    /** The key of a phrase in the token index. It is stored, so it never changes. */
    public static long hash(String type, String phrase) {
        return PhraseHash.of(PhraseHash.start(type), phrase);
    }

    /** Sorted and distinct. */
    public long[] hashes() {
        return hashes.clone();
    }

    /** The phrase behind one of {@link #hashes()}. */
    public String text(long hash) {
        return yields.stream()
                .flatMap(own -> own.partials.phrases().stream())
                .filter(phrase -> hash(type, phrase) == hash)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("none of these phrases has that hash"));
    }

    /** The distinct phrases, in the order of the groups. */
    public List<String> texts() {
        return byGroup().values().stream().flatMap(List::stream).distinct().toList();
    }

    /** By group URI; a group without phrases is absent. */
    public Map<String, List<String>> byGroup() {
        return Collections.unmodifiableMap(spelt(yields));
    }

    /** The URIs of the groups whose phrases were left out to stay within {@link #LIMIT}. */
    public List<String> omittedGroups() {
        return shortfalls.isEmpty()
                ? List.of()
                : shortfalls.stream()
                        .filter(shortfall -> shortfall.kind() == Shortfall.Kind.PHRASES_OMITTED)
                        .map(Shortfall::group)
                        .toList();
    }

    /** The omitted groups, and the values on which a token class's regex gave up. */
    public List<Shortfall> shortfalls() {
        return shortfalls;
    }
}
