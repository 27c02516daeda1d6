package kindred.model.input;

import java.util.List;
import kindred.model.entity.Period;
import kindred.model.record.Attributes;

/**
 * A posted value of a reference attribute, split between the referenced entity and the relation.
 *
 * @param relationCrosswalks empty when the client gave none
 */
public record ReferenceInput(
        String attribute,
        EntityInput target,
        List<CrosswalkInput> relationCrosswalks,
        Attributes relationAttributes,
        Period relationPeriod) {}
