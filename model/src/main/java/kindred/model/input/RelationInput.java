package kindred.model.input;

import java.util.List;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.record.Attributes;
import kindred.model.record.CrosswalkKey;
import org.jspecify.annotations.Nullable;

/** A relation posted by itself. */
public record RelationInput(
        String type, End start, End end, List<CrosswalkInput> crosswalks, Attributes attributes, Period period) {

    /** An entity named by its id or, failing that, by its crosswalks. */
    public record End(@Nullable ObjectId id, List<CrosswalkKey> crosswalks) {}
}
