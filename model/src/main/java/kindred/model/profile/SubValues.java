package kindred.model.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kindred.model.record.Flag;

/** The finished values of the attributes on one level, each worked out when it is first asked for. */
interface SubValues {
    List<ProfileValue> get(String name);

    Map<String, List<ProfileValue>> all();

    /** The texts that the names lead to, in display order. Ignored values never count. */
    default List<String> texts(List<String> names, boolean ovOnly) {
        List<String> texts = new ArrayList<>();
        if (!names.isEmpty()) {
            collect(get(names.get(0)), names, 1, ovOnly, texts);
        }
        return texts;
    }

    static SubValues of(Map<String, List<ProfileValue>> finished) {
        return new SubValues() {
            @Override
            public List<ProfileValue> get(String name) {
                return finished.getOrDefault(name, List.of());
            }

            @Override
            public Map<String, List<ProfileValue>> all() {
                return finished;
            }
        };
    }

    private static void collect(
            List<ProfileValue> values, List<String> names, int depth, boolean ovOnly, List<String> texts) {
        for (ProfileValue value : values) {
            if (ovOnly ? !value.ov() : value.flag() == Flag.IGNORED) {
                continue;
            }
            if (value instanceof ProfileValue.Simple simple && depth == names.size()) {
                texts.add(simple.text());
            } else if (value instanceof ProfileValue.Nested nested && depth < names.size()) {
                collect(nested.attributes().getOrDefault(names.get(depth), List.of()), names, depth + 1, ovOnly, texts);
            }
        }
    }
}
