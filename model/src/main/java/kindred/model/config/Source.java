package kindred.model.config;

import org.jspecify.annotations.Nullable;

/**
 * A system that supplies records.
 *
 * @param priority ranks it where no mapping does; higher wins
 */
public record Source(
        String name,
        @Nullable String abbreviation,
        @Nullable Long priority) {
    /** The source that marks a cleanser's output. */
    public static final String CLEANSER = "ReltioCleanser";

    public String uri() {
        return Uris.SOURCES + name;
    }
}
