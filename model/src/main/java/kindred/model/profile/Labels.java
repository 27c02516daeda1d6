package kindred.model.profile;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kindred.model.config.Attribute;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.LabelPattern;
import kindred.model.entity.Entity;
import kindred.model.lookup.Lookup;
import kindred.model.lookup.Lookups;
import org.jspecify.annotations.Nullable;

/** Fills label patterns with operational values. Thread-safe. */
public final class Labels {
    private final BusinessConfiguration configuration;
    private final Lookups lookups;
    private final Profiles profiles;

    public Labels(BusinessConfiguration configuration, Lookups lookups) {
        this(configuration, lookups, new Profiles(configuration, lookups));
    }

    /** Shares the plans of {@code profiles}, which judges by the default rules. */
    public Labels(BusinessConfiguration configuration, Lookups lookups, Profiles profiles) {
        this.configuration = configuration;
        this.lookups = lookups;
        this.profiles = profiles;
    }

    public String label(Profile profile) {
        return render(profile, EntityType::label);
    }

    public String secondaryLabel(Profile profile) {
        return render(profile, EntityType::secondaryLabel);
    }

    /** The label of an entity whose references are not at hand, and so insert nothing. */
    public String label(Entity entity, long now) {
        EntityType type = configuration.entityTypes().get(entity.type());
        return type == null
                ? ""
                : label(profiles.of(entity, List.of(), now, type.label().attributeNames()));
    }

    /** A nested value's label. A reference without a pattern of its own has the referenced entity's. */
    public String label(ProfileValue.Nested value, @Nullable Attribute attribute, long now) {
        if (!value.references().isEmpty()
                && (attribute == null || attribute.label().isEmpty())) {
            return label(value.references().get(0).target(), now);
        }
        return attribute == null ? "" : render(attribute.label(), value.attributes(), attribute.attributes(), now);
    }

    /** Fills any pattern from the values of one level. */
    public String render(
            LabelPattern pattern, Map<String, List<ProfileValue>> values, Map<String, Attribute> declared, long now) {
        return pattern.render(names -> text(names, values, declared, now));
    }

    private String render(Profile profile, Function<EntityType, LabelPattern> pattern) {
        EntityType type = configuration.entityTypes().get(profile.entity().type());
        return type == null ? "" : render(pattern.apply(type), profile.attributes(), type.attributes(), profile.now());
    }

    private String text(
            List<String> names, Map<String, List<ProfileValue>> values, Map<String, Attribute> declared, long now) {
        List<ProfileValue> all = values.getOrDefault(names.get(0), List.of());
        if (all.isEmpty() || !all.get(0).ov()) {
            return "";
        }
        Attribute attribute = declared.get(names.get(0));
        if (all.get(0) instanceof ProfileValue.Nested nested) {
            return names.size() == 1
                    ? label(nested, attribute, now)
                    : text(
                            names.subList(1, names.size()),
                            nested.attributes(),
                            attribute == null ? Map.of() : attribute.attributes(),
                            now);
        }
        String text = names.size() == 1 ? ((ProfileValue.Simple) all.get(0)).text() : "";
        return attribute == null || attribute.lookupCode() == null || text.isEmpty()
                ? text
                : lookups.resolve(attribute.lookupCode(), text)
                        .map(Lookup::displayName)
                        .orElse(text);
    }
}
