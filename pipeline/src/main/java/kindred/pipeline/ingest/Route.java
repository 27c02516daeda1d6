package kindred.pipeline.ingest;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.entity.Relation;
import kindred.model.record.Attributes;
import kindred.model.record.Content;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.Flag;
import kindred.model.record.Value;
import org.jspecify.annotations.Nullable;

/**
 * How a relation came to an entity that has enforced surrogate keys. A contributor can hold a source's record beside a
 * derived key, and only the relations that were made through the record go with it when it moves. A digest of the key
 * is kept in the relation's records, under a name that no attribute can have.
 */
enum Route {
    /** The crosswalk that the relation follows. */
    THROUGH("/through"),
    /** The crosswalk that was posted, where an immutable reference was linked by content instead. */
    INSTEAD_OF("/insteadOf");

    private final String storedName;

    Route(String storedName) {
        this.storedName = storedName;
    }

    /** The named attributes of a post, which always says anew how it found its entities. */
    static Set<String> alsoNamed(Set<String> named) {
        Set<String> all = new HashSet<>(named);
        all.add(THROUGH.storedName);
        all.add(INSTEAD_OF.storedName);
        return all;
    }

    Attributes add(Attributes values, @Nullable CrosswalkKey key) {
        return key == null
                ? values
                : values.with(
                        storedName,
                        Stream.concat(values.get(storedName).stream(), Stream.of(mark(key)))
                                .distinct()
                                .toList());
    }

    /** The same values if they do not name {@code from}. */
    Attributes renamed(Attributes values, CrosswalkKey from, CrosswalkKey to) {
        return values.with(
                storedName,
                values.get(storedName).stream()
                        .map(value -> value.equals(mark(from)) ? mark(to) : value)
                        .toList());
    }

    boolean names(Relation relation, CrosswalkKey key) {
        Value mark = mark(key);
        return relation.records().stream()
                .anyMatch(record -> record.attributes().get(storedName).contains(mark));
    }

    private static Value mark(CrosswalkKey key) {
        return new Value.Simple(
                Content.id(Content.hash(key.source() + '\0' + key.table() + '\0' + key.value())), Flag.NEUTRAL);
    }
}
