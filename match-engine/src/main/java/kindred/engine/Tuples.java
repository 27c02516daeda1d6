package kindred.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/**
 * The tuples of a {@code multi} operand: one text or null per member, those under one nested attribute taken from one
 * nested value. No more than one tuple beyond the limit is ever kept, so a huge product costs bounded time.
 */
record Tuples(List<Field> members, int limit, boolean dropAll) implements Slot {
    /** The most tuples of one entity, whatever {@code combinationsConfig} says. */
    static final int CEILING = 10_000;

    private static final Comparator<@Nullable String> NULLS_LAST = Comparator.nullsLast(Comparator.naturalOrder());

    static Tuples of(RuleNode.Multi multi, List<Field> members) {
        int limit = multi.overflow() == RuleNode.Multi.Overflow.NOOP ? CEILING : Math.min(multi.tupleLimit(), CEILING);
        return new Tuples(members, limit, multi.overflow() == RuleNode.Multi.Overflow.DROP_ALL);
    }

    @SuppressWarnings("unchecked") // Only this slot's cells hold tuples.
    static List<@Nullable String> cast(Object tuple) {
        return (List<@Nullable String>) tuple;
    }

    @Override
    public @Nullable Object fill(Origin origin, @Nullable Object[] row, Draft draft) {
        if (origin.attributes().isEmpty() && !origin.path().isEmpty()) {
            return null;
        }
        List<List<@Nullable String>> all = draft.entityTuples(this);
        if (all.size() <= limit) {
            return Cell.of(origin.path().isEmpty() ? all : first(origin, draft));
        }
        draft.report(Shortfall.Kind.TUPLES_DROPPED);
        List<@Nullable String> firstDropped = all.get(limit);
        return dropAll
                ? null
                : Cell.of(first(origin, draft).stream()
                        .filter(tuple -> compare(tuple, firstDropped) < 0)
                        .toList());
    }

    /** The first {@code limit + 1} tuples below {@code origin}, in sorted order. */
    List<List<@Nullable String>> first(Origin origin, Draft draft) {
        List<List<@Nullable String>> only = atMostOne(origin, draft);
        if (only != null) {
            return only;
        }
        return first(origin, IntStream.range(0, members.size()).boxed().toList(), draft).stream()
                .filter(tuple -> tuple.stream().anyMatch(Objects::nonNull))
                .toList();
    }

    /** The usual case, which needs no sorting. Null if a member lies deeper or has several texts. */
    private @Nullable List<List<@Nullable String>> atMostOne(Origin origin, Draft draft) {
        @Nullable String[] tuple = new String[members.size()];
        boolean any = false;
        for (int place = 0; place < tuple.length; place++) {
            Field member = members.get(place);
            if (member.containers().size() > origin.path().size()) {
                return null;
            }
            List<String> texts = member.source().read(origin, draft);
            if (texts.size() > 1) {
                return null;
            }
            tuple[place] = texts.isEmpty() ? null : texts.get(0);
            any |= tuple[place] != null;
        }
        return any ? List.of(Arrays.asList(tuple)) : List.of();
    }

    private List<List<@Nullable String>> first(Origin origin, List<Integer> places, Draft draft) {
        int depth = origin.path().size();
        List<List<@Nullable String>> product = List.of(blank());
        Map<String, List<Integer>> deeper = new TreeMap<>();
        for (int place : places) {
            Field member = members.get(place);
            if (member.containers().size() > depth) {
                deeper.computeIfAbsent(member.containers().get(depth), key -> new ArrayList<>())
                        .add(place);
            } else {
                TreeSet<List<@Nullable String>> own = sorted();
                for (String text : member.source().read(origin, draft)) {
                    List<@Nullable String> tuple = blank();
                    tuple.set(place, text);
                    keep(own, tuple);
                }
                product = times(product, own);
            }
        }
        for (List<Integer> together : deeper.values()) {
            TreeSet<List<@Nullable String>> union = sorted();
            List<List<String>> paths = Field.nestedPaths(together.stream().map(members::get), depth);
            for (Origin child : origin.children(paths, members.get(0).source().ovOnly())) {
                first(child, together, draft).forEach(tuple -> keep(union, tuple));
            }
            union.remove(blank());
            product = times(product, union);
        }
        return product;
    }

    /** The pair (i, j) of two sorted lists has (i + 1)(j + 1) - 1 pairs before it, so most need not be built. */
    private List<List<@Nullable String>> times(List<List<@Nullable String>> left, Set<List<@Nullable String>> right) {
        if (right.isEmpty()) {
            return left;
        }
        TreeSet<List<@Nullable String>> product = sorted();
        int taken = 0;
        for (List<@Nullable String> part : right) {
            taken++;
            for (int i = 0; i < left.size() && (i + 1) * taken <= limit + 1; i++) {
                List<@Nullable String> tuple = blank();
                for (int place = 0; place < members.size(); place++) {
                    tuple.set(place, part.get(place) == null ? left.get(i).get(place) : part.get(place));
                }
                keep(product, tuple);
            }
        }
        return List.copyOf(product);
    }

    private void keep(TreeSet<List<@Nullable String>> tuples, List<@Nullable String> tuple) {
        tuples.add(tuple);
        if (tuples.size() > limit + 1) {
            tuples.pollLast();
        }
    }

    private List<@Nullable String> blank() {
        return new ArrayList<>(Collections.<@Nullable String>nCopies(members.size(), null));
    }

    private static TreeSet<List<@Nullable String>> sorted() {
        return new TreeSet<>(Tuples::compare);
    }

    private static int compare(List<@Nullable String> first, List<@Nullable String> second) {
        int order = 0;
        for (int i = 0; i < first.size() && order == 0; i++) {
            order = NULLS_LAST.compare(first.get(i), second.get(i));
        }
        return order;
    }
}
