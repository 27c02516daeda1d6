package kindred.engine;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kindred.model.profile.Profile;
import kindred.model.record.SourceRecord;
import org.jspecify.annotations.Nullable;

/** The state of one match document while it is built. */
final class Draft {
    private final Profile profile;
    private final Origin entity;
    private Set<Shortfall> shortfalls = Set.of();
    private @Nullable IdentityHashMap<Tuples, List<List<@Nullable String>>> tuples;
    private Collection<Level.Use> uses = List.of();

    Draft(Profile profile) {
        this.profile = profile;
        this.entity = new Origin(List.of(), profile.attributes());
    }

    Origin entity() {
        return entity;
    }

    List<SourceRecord> records() {
        return profile.entity().records();
    }

    /** Names the operands on whose behalf the next slot is filled. */
    void fillFor(Collection<Level.Use> next) {
        uses = next;
    }

    void report(Shortfall.Kind kind) {
        if (shortfalls.isEmpty()) {
            shortfalls = new LinkedHashSet<>();
        }
        uses.forEach(use -> shortfalls.add(use.fellShort(kind)));
    }

    /** The first tuples of the whole entity, worked out once however many nested values ask. */
    List<List<@Nullable String>> entityTuples(Tuples of) {
        if (tuples == null) {
            tuples = new IdentityHashMap<>(2);
        }
        return tuples.computeIfAbsent(of, key -> key.first(entity, this));
    }

    List<Shortfall> shortfalls() {
        return List.copyOf(shortfalls);
    }
}
