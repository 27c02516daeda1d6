package kindred.pipeline.edit;

import kindred.model.input.ValuePath;
import kindred.model.profile.Profile;

/** One value of a profile, under the URI that it has there. */
public record ShownValue(Profile profile, ValuePath path) {
    /** The value that a URI names, also one from before a merge; a refusal if there is none. */
    public static ShownValue find(Profile profile, ValuePath path) {
        return of(profile, Place.find(profile, path));
    }

    static ShownValue of(Profile profile, Place place) {
        return new ShownValue(profile, place.path(profile.entity()));
    }
}
