package kindred.model.profile;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kindred.model.record.Flag;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import org.jspecify.annotations.Nullable;

/** The short way for the commonest case: one live record, and one unflagged value that no rule can turn down. */
final class LoneValues {
    private LoneValues() {}

    /** The finished values, or null if they need judging. */
    static @Nullable List<ProfileValue> of(List<Value> values, Plan plan, List<SourceRecord> supplier) {
        if (values.size() != 1 || !plan.loneValueWins() || values.get(0).flag() != Flag.NEUTRAL) {
            return null;
        }
        Details details = Details.of(values.get(0).note(), supplier.get(0));
        if (!(values.get(0) instanceof Value.Nested nested)) {
            return List.of(new ProfileValue.Simple(
                    ((Value.Simple) values.get(0)).text(), true, Flag.NEUTRAL, supplier, details));
        }
        Map<String, List<ProfileValue>> inside = new LinkedHashMap<>();
        for (Map.Entry<String, List<Value>> entry : nested.attributes().byName().entrySet()) {
            List<ProfileValue> subValues = of(entry.getValue(), plan.child(entry.getKey()), supplier);
            if (subValues == null) {
                return null;
            }
            inside.put(entry.getKey(), subValues);
        }
        return List.of(new ProfileValue.Nested(
                Collections.unmodifiableMap(inside),
                true,
                Flag.NEUTRAL,
                supplier,
                List.of(),
                List.of(nested),
                details));
    }
}
