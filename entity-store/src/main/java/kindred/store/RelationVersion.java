package kindred.store;

import kindred.model.entity.Relation;

/** One entry of a relation's history; the last one, which repeats its state, says that it was removed. */
public record RelationVersion(Relation relation, boolean removed) {}
