package kindred.store;

import kindred.model.filter.FieldValue;

/** Is shown values, each with some of the objects that have it. A value may come many times. */
@FunctionalInterface
public interface ValueVisitor {
    /** Returns whether to go on. */
    boolean visit(FieldValue value, IdSet holders);
}
