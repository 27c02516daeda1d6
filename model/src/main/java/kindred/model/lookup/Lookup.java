package kindred.model.lookup;

import org.jspecify.annotations.Nullable;

/**
 * One entry of a code list.
 *
 * @param parent an entry of another list, such as {@code COUNTRY.CA}
 */
public record Lookup(
        String code, String displayName, @Nullable String parent) {}
