package kindred.pipeline;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import kindred.model.entity.ObjectId;
import kindred.store.Conflict;
import kindred.store.Locks;

/**
 * Keeps a use case's locks in order: merge locks by name, then row locks. Work that finds out too late that it needs a
 * lock is started again, and takes at the outset all that earlier attempts learnt of.
 */
public final class LockPlan {
    private final SortedSet<String> types = new TreeSet<>();
    private final Set<ObjectId> contended = new HashSet<>();

    /** The locks of one attempt. */
    public final class Held {
        private final Locks locks;
        private boolean any;

        private Held(Locks locks) {
            this.locks = locks;
        }

        /** Waits for the merge locks of these entity types. */
        public void merging(Collection<String> wanted) {
            if (types.addAll(wanted)) {
                if (any) {
                    throw new Conflict(Set.of());
                }
                types.forEach(locks::merging);
                any = true;
            }
        }

        /** Takes a merge lock only if it is free; a later attempt waits for it. */
        public boolean tryMerging(String type) {
            if (!types.contains(type) && !locks.tryMerging(type)) {
                return false;
            }
            types.add(type);
            any = true;
            return true;
        }

        /** Waits for the row locks of the entities that hold these contributors. */
        public void entities(Collection<ObjectId> contributors) {
            any |= !contributors.isEmpty();
            locks.entities(contributors);
        }
    }

    LockPlan() {}

    Held begin(Locks locks) {
        Held held = new Held(locks);
        types.forEach(locks::merging);
        held.any = !types.isEmpty();
        held.entities(contended);
        return held;
    }

    void lockFirst(Set<ObjectId> entities) {
        contended.addAll(entities);
    }
}
