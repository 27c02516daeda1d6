package kindred.files.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kindred.model.config.Attribute;
import kindred.model.config.EntityType;
import kindred.model.config.ValueType;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;

/**
 * A simple attribute and the way to it. In {@code Phone.2.Number} the number tells one value of {@code Phone} from
 * another.
 */
record Target(List<Step> steps) {
    record Step(Attribute attribute, int number) {}

    static Target of(EntityType type, String path) {
        List<Step> steps = new ArrayList<>();
        Map<String, Attribute> reachable = type.attributes();
        for (String name : path.split("\\.", -1)) {
            Attribute attribute = reachable.get(name);
            if (attribute != null) {
                steps.add(new Step(attribute, 1));
                reachable = attribute.attributes();
            } else if (name.matches("\\d{1,3}") && !steps.isEmpty()) {
                steps.add(new Step(steps.remove(steps.size() - 1).attribute, Integer.parseInt(name)));
            } else {
                throw new Refusal(ErrorCode.BAD_MAPPING, Spelling.unknown("attribute", name, reachable.keySet()));
            }
        }
        Target target = new Target(List.copyOf(steps));
        if (target.leaf().kind() != Attribute.Kind.SIMPLE) {
            throw new Refusal(
                    ErrorCode.BAD_MAPPING,
                    "'" + path + "' is not a simple attribute; add one of " + reachable.keySet() + " after a dot");
        }
        return target;
    }

    Attribute leaf() {
        return steps.get(steps.size() - 1).attribute;
    }

    boolean isDate() {
        return leaf().valueType() == ValueType.DATE || leaf().valueType() == ValueType.TIMESTAMP;
    }
}
