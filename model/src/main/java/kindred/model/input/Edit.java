package kindred.model.input;

import java.util.List;
import kindred.model.record.Flag;
import kindred.model.record.Value;
import org.jspecify.annotations.Nullable;

/**
 * One change to a stored entity. A crosswalk whose value is empty stands for the entity's one crosswalk of that source;
 * under the default source, and where there is none, its value is the entity's id.
 */
public sealed interface Edit {
    /** Adds values to an attribute or, if the path names a value, puts one in its place. One of the lists is empty. */
    record Write(ValuePath path, CrosswalkInput crosswalk, List<Value> values, List<ReferenceInput> references)
            implements Edit {}

    record Delete(ValuePath path, CrosswalkInput crosswalk) implements Edit {}

    /** Sets a flag, or clears it where it is set. */
    record Flagging(ValuePath path, Flag flag, boolean set) implements Edit {}

    record Tags(List<String> tags) implements Edit {}

    record Roles(List<String> roles) implements Edit {}

    record StartDate(@Nullable Long time) implements Edit {}

    record EndDate(@Nullable Long time) implements Edit {}
}
