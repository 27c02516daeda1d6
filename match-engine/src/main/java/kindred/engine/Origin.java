package kindred.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import kindred.model.profile.ProfileValue;
import kindred.model.record.Flag;

/** The entity (an empty path) or one of its nested values, from which a row is filled. */
record Origin(List<String> path, Map<String, List<ProfileValue>> attributes) {
    static boolean takesPart(ProfileValue value, boolean ovOnly) {
        return value.flag() != Flag.IGNORED && (value.ov() || !ovOnly);
    }

    /** Whether a longer path starts here. */
    boolean leadsTo(List<String> longer) {
        for (int i = 0; i < path.size(); i++) {
            if (!path.get(i).equals(longer.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** The values of those nested attributes, each one step deeper than this, that lie below it. */
    List<Origin> children(Collection<List<String>> paths, boolean ovOnly) {
        List<Origin> children = new ArrayList<>(2);
        for (List<String> child : paths) {
            if (!attributes.isEmpty() && leadsTo(child)) {
                for (ProfileValue value : attributes.getOrDefault(child.get(path.size()), List.of())) {
                    if (value instanceof ProfileValue.Nested nested && takesPart(nested, ovOnly)) {
                        children.add(new Origin(child, nested.attributes()));
                    }
                }
            }
        }
        return children;
    }
}
