package kindred.store;

import java.util.List;
import kindred.model.entity.Relation;
import kindred.model.record.CrosswalkKey;

/** One entry of a relation's history; the last one, which repeats its state, says that it was removed. */
public record RelationVersion(Relation relation, boolean removed, List<CrosswalkKey> released) {
    public RelationVersion(Relation relation, boolean removed) {
        this(relation, removed, List.of());
    }
}
