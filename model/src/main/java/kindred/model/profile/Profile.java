package kindred.model.profile;

import java.util.List;
import java.util.Map;
import kindred.model.entity.Entity;

/**
 * An entity's pooled values by attribute name, in display order. Attributes without a value are absent. Values that were
 * stored under an earlier configuration are present too, so their attribute may be unknown or of another kind.
 *
 * @param now the time at which crosswalks and relations were judged live or ended
 */
public record Profile(Entity entity, Map<String, List<ProfileValue>> attributes, long now) {
    /** A profile as of the entity's last change. */
    public Profile(Entity entity, Map<String, List<ProfileValue>> attributes) {
        this(entity, attributes, entity.updated().time());
    }
}
