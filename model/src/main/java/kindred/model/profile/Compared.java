package kindred.model.profile;

import java.util.List;
import java.util.Objects;
import kindred.model.config.Attribute;
import kindred.model.config.SurvivorshipMapping;
import kindred.model.config.ValueType;
import kindred.model.lookup.Lookup;
import org.jspecify.annotations.Nullable;

/** The simple attribute that a rule or an ordering looks at, named from the values of {@code plan} downwards. */
final class Compared {
    private final Plan plan;
    private final List<String> field;
    private final Level level;
    private final ValueType type;
    private final @Nullable String lookupType;

    Compared(Plan plan, List<String> field, Level level) {
        this.plan = plan;
        this.field = field;
        this.level = level;
        Attribute attribute = plan.attributeAt(field);
        type = attribute == null ? ValueType.STRING : attribute.valueType();
        lookupType = attribute == null ? null : attribute.lookupCode();
    }

    List<String> texts(Candidate value, boolean ovOnly) {
        if (value.text != null) {
            return field.isEmpty() ? List.of(value.text) : List.of();
        }
        return level.inside(value, plan).texts(field, ovOnly);
    }

    @Nullable
    SortKey sortKey(String text) {
        return SortKey.of(text, type);
    }

    @Nullable
    SortKey sortKey(String text, SurvivorshipMapping.Comparison how) {
        return SortKey.of(sides(text, how).get(0), Objects.requireNonNullElse(how.sortAs(), type));
    }

    /** Where the stored text comes in a list that a rule gives; null if nowhere. */
    @Nullable
    Integer position(String text, List<String> listed, SurvivorshipMapping.Comparison how) {
        List<String> sides = sides(text, how);
        for (int i = 0; i < listed.size(); i++) {
            String wanted = Objects.requireNonNullElse(type.spelling(listed.get(i)), listed.get(i));
            if (sides.stream().anyMatch(how.ignoreCase() ? wanted::equalsIgnoreCase : wanted::equals)) {
                return i;
            }
        }
        return null;
    }

    /** What the text stands for: the side of a lookup value that the rule names or else all of them, the code first. */
    private List<String> sides(String text, SurvivorshipMapping.Comparison how) {
        Lookup lookup = lookupType == null
                ? null
                : level.context.lookups().resolve(lookupType, text).orElse(null);
        SurvivorshipMapping.LookupField side = how.lookupField();
        if (lookup == null || side == null) {
            return lookup == null ? List.of(text) : List.of(lookup.code(), lookup.displayName(), text);
        }
        return List.of(
                switch (side) {
                    case LOOKUP_CODE -> lookup.code();
                    case LOOKUP_VALUE -> lookup.displayName();
                    case LOOKUP_RAW_VALUE -> text;
                });
    }
}
