package kindred.model.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kindred.model.record.Flag;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import org.jspecify.annotations.Nullable;

/**
 * The short way for the commonest cases: all records are live, and those that have an attribute agree on one unflagged
 * value that no rule can turn down.
 *
 * @param records in the order of their crosswalk keys
 */
record Uncontested(List<SourceRecord> records, boolean lone) {
    /** Null if a record has ended. */
    static @Nullable Uncontested of(List<SourceRecord> records, List<SourceRecord> root, long now) {
        for (SourceRecord record : records) {
            if (record.crosswalk().endedAt(now)) {
                return null;
            }
        }
        if (records.size() == 1) {
            return new Uncontested(records, root.size() == 1);
        }
        List<SourceRecord> ordered = new ArrayList<>(records);
        ordered.sort(Suppliers.BY_KEY);
        return new Uncontested(List.copyOf(ordered), false);
    }

    /** The finished values of a top-level attribute, or null if they need judging. */
    @Nullable
    List<ProfileValue> values(String name, Plan plan) {
        if (lone) {
            return alone(records.get(0).attributes().get(name), plan);
        }
        if (!plan.sharedValueWins()) {
            return null;
        }
        String text = null;
        List<SourceRecord> suppliers = new ArrayList<>(records.size());
        for (SourceRecord record : records) {
            List<Value> values = record.attributes().get(name);
            if (values.isEmpty()) {
                continue;
            }
            if (values.size() > 1
                    || !(values.get(0) instanceof Value.Simple value)
                    || value.flag() != Flag.NEUTRAL
                    || !value.note().isEmpty()
                    || (text != null && !text.equals(value.text()))) {
                return null;
            }
            text = value.text();
            suppliers.add(record);
        }
        return text == null
                ? null
                : List.of(new ProfileValue.Simple(
                        text,
                        true,
                        Flag.NEUTRAL,
                        suppliers.size() == records.size() ? records : List.copyOf(suppliers)));
    }

    private @Nullable List<ProfileValue> alone(List<Value> values, Plan plan) {
        if (values.size() != 1 || !plan.loneValueWins() || values.get(0).flag() != Flag.NEUTRAL) {
            return null;
        }
        Details details = Details.of(values.get(0).note(), records.get(0));
        if (!(values.get(0) instanceof Value.Nested nested)) {
            return List.of(new ProfileValue.Simple(
                    ((Value.Simple) values.get(0)).text(), true, Flag.NEUTRAL, records, details));
        }
        Map<String, List<ProfileValue>> inside = new LinkedHashMap<>();
        for (Map.Entry<String, List<Value>> entry : nested.attributes().byName().entrySet()) {
            List<ProfileValue> subValues = alone(entry.getValue(), plan.child(entry.getKey()));
            if (subValues == null) {
                return null;
            }
            inside.put(entry.getKey(), subValues);
        }
        return List.of(new ProfileValue.Nested(
                Collections.unmodifiableMap(inside), true, Flag.NEUTRAL, records, List.of(), List.of(nested), details));
    }
}
