package kindred.pipeline.feed;

import java.util.Optional;
import java.util.function.Supplier;
import kindred.model.filter.Filter;
import kindred.model.filter.Subject;
import kindred.model.filter.Subjects;
import kindred.pipeline.Tenant;

/** A destination's {@code objectFilter} under one configuration. */
final class ObjectFilter {
    private final Filter filter;
    private final Subjects subjects;
    private final boolean needsDeltas;

    ObjectFilter(Tenant tenant, Filter filter) {
        this.filter = filter;
        this.subjects = tenant.subjects();
        this.needsDeltas = Deltas.neededBy(filter);
    }

    boolean needsDeltas() {
        return needsDeltas;
    }

    /** Where the version before is erased, anything may have changed. */
    boolean admits(Snapshot object, Supplier<Optional<Deltas>> deltas) {
        Subject subject = object.subject(subjects);
        Optional<Deltas> known = needsDeltas ? deltas.get() : Optional.empty();
        return filter.test(
                subject.withChanges(attribute -> known.isEmpty() || known.get().changes(attribute)));
    }
}
