package kindred.model.filter;

import java.util.List;
import java.util.function.Predicate;

/** What a filter is tested on. A function from property names to values is enough. */
@FunctionalInterface
public interface Subject {
    /** Empty for a property that does not exist. */
    List<FieldValue> values(String property);

    /** The values of a compound property, each of which answers to the full names of the properties inside it. */
    default List<Subject> parts(String property) {
        return List.of();
    }

    /** Answers {@code changes(property)}; the name is as the filter spells it. */
    default boolean changed(String property) {
        return false;
    }

    /** This subject, with an answer to {@code changes}. */
    default Subject withChanges(Predicate<String> changes) {
        Subject unchanged = this;
        return new Subject() {
            @Override
            public List<FieldValue> values(String property) {
                return unchanged.values(property);
            }

            @Override
            public List<Subject> parts(String property) {
                return unchanged.parts(property);
            }

            @Override
            public boolean changed(String property) {
                return changes.test(property);
            }
        };
    }
}
