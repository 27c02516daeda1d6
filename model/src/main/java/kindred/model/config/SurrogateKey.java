package kindred.model.config;

import java.util.List;

/**
 * How a source's crosswalk value is derived from content, so that equal content lands on one entity.
 *
 * @param enforce derives a key also when the client supplies one
 * @param attributes each named from the top level downwards
 */
public record SurrogateKey(boolean enforce, List<List<String>> attributes, Logic logic) {
    /** What happens when an attribute has no operational value. */
    public enum Logic {
        OV_ONLY,
        USE_FIRST_NON_OV_WHEN_OV_MISSING,
        GENERATE_UID_WHEN_OV_MISSING,
        GENERATE_UID_WHEN_OV_AND_NON_OV_MISSING,
        GENERATE_UID_WHEN_ALL_OV_MISSING
    }
}
