package kindred.model.input;

import java.util.List;
import kindred.model.entity.ObjectId;
import kindred.model.record.CrosswalkKey;
import org.jspecify.annotations.Nullable;

/** A reference value posted as {@code null}, with whatever names its relation or its entity. */
public record ReferenceRemoval(
        String attribute,
        @Nullable ObjectId relationId,
        List<CrosswalkKey> relationKeys,
        @Nullable ObjectId targetId,
        List<CrosswalkKey> targetKeys) {}
