package kindred.comparators.builtin;

import java.util.Collections;
import java.util.List;
import kindred.cleansers.plugin.BadParameterException;
import kindred.cleansers.plugin.ClassContext;
import kindred.comparators.ValueComparator;
import org.jspecify.annotations.Nullable;

/** A tuple whose values may each meet any member of another, and so are prepared by every member's comparator. */
final class CrossTuple {
    private static final int MOST_MEMBERS = 10;

    private final List<ValueComparator<Object>> members;
    /** By slot, then by the member whose comparator prepared it. */
    private final @Nullable Object[] prepared;

    private CrossTuple(List<ValueComparator<Object>> members, List<@Nullable String> tuple) {
        this.members = members;
        prepared = new Object[size() * size()];
        for (int slot = 0; slot < size(); slot++) {
            String value = tuple.get(slot);
            for (int member = 0; value != null && member < size(); member++) {
                int place = slot * size() + member;
                boolean asBefore = member > 0 && members.get(member).equals(members.get(member - 1));
                prepared[place] =
                        asBefore ? prepared[place - 1] : members.get(member).prepare(value);
            }
        }
    }

    static List<ValueComparator<Object>> members(ClassContext context) {
        List<ValueComparator<?>> members = context.members(ValueComparator.KIND);
        if (members.size() > MOST_MEMBERS) {
            throw new BadParameterException("attributes", "of the multi operand must not be more than " + MOST_MEMBERS);
        }
        return members.stream().map(ValueComparator::erased).toList();
    }

    /** Null if every slot is. Without {@code members}, values are compared as plain text. */
    static @Nullable CrossTuple of(List<ValueComparator<Object>> members, List<@Nullable String> tuple) {
        CrossTuple result = new CrossTuple(
                members.isEmpty()
                        ? Collections.nCopies(tuple.size(), ValueComparator.erased(new BasicStringComparator()))
                        : members,
                tuple);
        for (int slot = 0; slot < result.size(); slot++) {
            if (!result.isNull(slot)) {
                return result;
            }
        }
        return null;
    }

    int size() {
        return members.size();
    }

    boolean isNull(int slot) {
        return prepared(slot, slot) == null;
    }

    /** Whether the comparators of both members find the two values equal. */
    boolean matches(int slot, CrossTuple other, int otherSlot) {
        return matchesBy(slot, slot, other, otherSlot)
                && (slot == otherSlot || matchesBy(otherSlot, slot, other, otherSlot));
    }

    /** The lower of the two members' opinions. */
    double relevance(int slot, CrossTuple other, int otherSlot) {
        double own = relevanceBy(slot, slot, other, otherSlot);
        return slot == otherSlot ? own : Math.min(own, relevanceBy(otherSlot, slot, other, otherSlot));
    }

    private @Nullable Object prepared(int slot, int member) {
        return prepared[slot * size() + member];
    }

    private boolean matchesBy(int member, int slot, CrossTuple other, int otherSlot) {
        Object a = prepared(slot, member);
        Object b = other.prepared(otherSlot, member);
        return a != null && b != null && members.get(member).matches(a, b);
    }

    private double relevanceBy(int member, int slot, CrossTuple other, int otherSlot) {
        Object a = prepared(slot, member);
        Object b = other.prepared(otherSlot, member);
        return a == null || b == null ? 0 : members.get(member).relevance(a, b);
    }

    /** A score for every pair of slots. */
    double[][] table(SlotScore score) {
        double[][] table = new double[size()][size()];
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                table[i][j] = score.of(i, j);
            }
        }
        return table;
    }

    interface SlotScore {
        double of(int slot, int otherSlot);
    }
}
