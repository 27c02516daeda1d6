package kindred.model.input;

import java.util.List;
import java.util.Set;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import org.jspecify.annotations.Nullable;

/**
 * A relation posted by itself.
 *
 * @param named every attribute that the body names, also those it gives no value
 */
public record RelationInput(
        String type,
        End start,
        End end,
        List<CrosswalkInput> crosswalks,
        Attributes attributes,
        Period period,
        Set<String> named) {
    public RelationInput(
            String type, End start, End end, List<CrosswalkInput> crosswalks, Attributes attributes, Period period) {
        this(
                type,
                start,
                end,
                crosswalks,
                attributes,
                period,
                attributes.byName().keySet());
    }

    /** An entity named by its id or, failing that, by its crosswalks. */
    public record End(@Nullable ObjectId id, List<CrosswalkKey> crosswalks) {}
}
