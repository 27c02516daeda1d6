package kindred.engine.explain;

import kindred.model.profile.Profile;
import org.jspecify.annotations.Nullable;

/**
 * An entity to be explained.
 *
 * @param profile with all its attributes
 * @param stored null for an entity that a request brought along
 */
public record Subject(Profile profile, @Nullable StoredEntity stored) {}
