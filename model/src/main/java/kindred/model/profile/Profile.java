package kindred.model.profile;

import java.util.List;
import java.util.Map;
import kindred.model.entity.Entity;

/** An entity's pooled values by attribute name, in display order. Attributes without a value are absent. */
public record Profile(Entity entity, Map<String, List<ProfileValue>> attributes) {}
