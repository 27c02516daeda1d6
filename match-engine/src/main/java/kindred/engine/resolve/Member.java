package kindred.engine.resolve;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;

/**
 * An entity with all that matching needs to know of it.
 *
 * @param notMatches the contributors that stewards have marked as not a match of one of its own
 */
public record Member(Entity entity, List<Reference> references, Set<ObjectId> notMatches) {
    Member joined(Member loser, Entity merged) {
        if (references.isEmpty() && notMatches.isEmpty()) {
            return new Member(merged, loser.references, loser.notMatches);
        }
        return new Member(
                merged,
                Stream.concat(references.stream(), loser.references.stream()).toList(),
                Stream.concat(notMatches.stream(), loser.notMatches.stream()).collect(Collectors.toSet()));
    }

    boolean markedApartFrom(Member other) {
        return !notMatches.isEmpty()
                && other.entity.contributors().stream().anyMatch(contributor -> notMatches.contains(contributor.id()));
    }
}
