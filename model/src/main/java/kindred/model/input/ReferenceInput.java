package kindred.model.input;

import java.util.List;
import java.util.Set;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.record.Attributes;
import org.jspecify.annotations.Nullable;

/**
 * A posted value of a reference attribute, split between the referenced entity and the relation.
 *
 * @param relationCrosswalks empty when the client gave none
 * @param relationId the relation that {@code refRelation.objectURI} names
 * @param relationNamed the relation's attributes that the value names, also those it gives no value
 */
public record ReferenceInput(
        String attribute,
        EntityInput target,
        List<CrosswalkInput> relationCrosswalks,
        Attributes relationAttributes,
        Period relationPeriod,
        @Nullable ObjectId relationId,
        Set<String> relationNamed) {
    public ReferenceInput(
            String attribute,
            EntityInput target,
            List<CrosswalkInput> relationCrosswalks,
            Attributes relationAttributes,
            Period relationPeriod) {
        this(
                attribute,
                target,
                relationCrosswalks,
                relationAttributes,
                relationPeriod,
                null,
                relationAttributes.byName().keySet());
    }

    /** This value, as the next state of that relation. */
    public ReferenceInput updating(ObjectId relation) {
        return new ReferenceInput(
                attribute, target, relationCrosswalks, relationAttributes, relationPeriod, relation, relationNamed);
    }
}
