package kindred.model.input;

import java.util.Map;
import java.util.Optional;
import kindred.model.config.ObjectType;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds the types and the entities that a posted object names. */
final class Types {
    private Types() {}

    /** The type that the field names, which must be able to hold objects. */
    static <T extends ObjectType> T named(Field field, Map<String, T> types, String prefix) {
        String text = field.text(ErrorCode.UNKNOWN_TYPE);
        if (text.isEmpty()) {
            throw field.refusal(ErrorCode.UNKNOWN_TYPE, "is required, as " + prefix + "{name}");
        }
        String name = text.startsWith(prefix) ? text.substring(prefix.length()) : text;
        T type = types.get(name);
        if (type == null) {
            throw field.refusal(ErrorCode.UNKNOWN_TYPE, Spelling.unknown("type", name, types.keySet()));
        }
        return concrete(field, type);
    }

    static <T extends ObjectType> T concrete(Field field, T type) {
        if (type.isAbstract()) {
            throw field.refusal(ErrorCode.UNKNOWN_TYPE, "type " + type.name() + " is abstract and holds no objects");
        }
        return type;
    }

    /** The id in an entity URI. One that Kindred cannot have issued is refused unless crosswalks name the entity. */
    static @Nullable ObjectId entityId(Field uri, boolean otherwiseNamed) {
        if (uri.absent()) {
            return null;
        }
        Optional<ObjectId> id = ObjectId.parseEntityUri(uri.text(ErrorCode.BAD_PARAMETER));
        if (id.isEmpty() && !otherwiseNamed) {
            throw uri.refusal(ErrorCode.NOT_FOUND, "names no entity");
        }
        return id.orElse(null);
    }
}
