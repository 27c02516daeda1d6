package kindred.model.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of group, such as a household, whose members a grouping rule finds.
 *
 * @param entityType the bare name of the type that stands for a group
 */
public record GroupingType(
        String name, @Nullable String entityType, boolean groupForSingleEntity, List<Member> members) {
    /** An entity type's bare name, and the URI of the match group that groups its entities. */
    public record Member(String entityType, String groupingRule) {}

    public String uri() {
        return "configuration/groupingTypes/" + name;
    }
}
