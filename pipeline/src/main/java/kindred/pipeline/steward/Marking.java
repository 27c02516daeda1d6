package kindred.pipeline.steward;

import java.util.List;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.Change;
import kindred.pipeline.Merging;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.match.Rematch;
import kindred.store.Event;
import kindred.store.EventType;
import kindred.store.Mark;
import kindred.store.VersionKey;

/** Sets and lifts "not a match" and "is a match". Both are symmetric and idempotent, and each lifts the other. */
public final class Marking {
    private final Transactions transactions;

    public Marking(Transactions transactions) {
        this.transactions = transactions;
    }

    public void set(Tenant tenant, String user, ObjectId one, ObjectId other, Mark.Kind kind) {
        set(tenant, user, one, other, kind, Expectation.NONE);
    }

    public void set(Tenant tenant, String user, ObjectId one, ObjectId other, Mark.Kind kind, Expectation expected) {
        transactions.write(tenant, user, change -> {
            List<Entity> pair = Locked.entities(change, List.of(one, other));
            expected.check(List.of(one, other), pair);
            Entity first = pair.get(0);
            Entity second = pair.get(1);
            if (first.id().equals(second.id())) {
                throw new Refusal(
                        ErrorCode.BAD_PARAMETER,
                        "Both URIs lead to " + first.id().entityUri() + "; a mark needs two entities");
            }
            if (!first.type().equals(second.type())) {
                throw Merging.typesDiffer(first, second);
            }
            Mark.Kind opposite = kind == Mark.Kind.A_MATCH ? Mark.Kind.NOT_A_MATCH : Mark.Kind.A_MATCH;
            boolean changed = remove(change, first, second, opposite);
            if (between(change, first, second, kind).isEmpty()) {
                change.session().marks().add(List.of(new Mark(first.id(), second.id(), kind, change.stamp())));
                publish(
                        change,
                        kind == Mark.Kind.A_MATCH ? EventType.AS_MATCHES_SET : EventType.NOT_MATCHES_SET,
                        first,
                        second);
                changed = true;
            }
            return rematchIf(changed, change, first);
        });
    }

    public void lift(Tenant tenant, String user, ObjectId one, ObjectId other, Mark.Kind kind) {
        transactions.write(tenant, user, change -> {
            List<Entity> pair = Locked.entities(change, List.of(one, other));
            return rematchIf(remove(change, pair.get(0), pair.get(1), kind), change, pair.get(0));
        });
    }

    private static boolean remove(Change change, Entity first, Entity second, Mark.Kind kind) {
        List<Mark> marks = between(change, first, second, kind);
        if (marks.isEmpty()) {
            return false;
        }
        change.session().marks().remove(marks);
        publish(
                change,
                kind == Mark.Kind.A_MATCH ? EventType.AS_MATCHES_RESET : EventType.NOT_MATCHES_RESET,
                first,
                second);
        return true;
    }

    private static List<Mark> between(Change change, Entity first, Entity second, Mark.Kind kind) {
        return change.session().marks().of(first.contributorIds()).stream()
                .filter(mark -> mark.kind() == kind && second.contributorIds().contains(mark.other()))
                .toList();
    }

    private static void publish(Change change, EventType type, Entity first, Entity second) {
        change.publish(new Event(type, VersionKey.of(first), List.of(second.id()), List.of()));
    }

    private static boolean rematchIf(boolean changed, Change change, Entity entity) {
        if (changed) {
            new Rematch(change, entity.type()).run(List.of(entity.id()));
        }
        return changed;
    }
}
