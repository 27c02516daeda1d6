package kindred.model.entity;

/** What one value of the named reference attribute is made from: a relation, and the entity at its far end. */
public record Reference(String attribute, Relation relation, Entity target) {}
