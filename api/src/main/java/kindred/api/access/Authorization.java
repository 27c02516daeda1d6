package kindred.api.access;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the {@code Authorization} header. */
final class Authorization {
    private Authorization() {}

    /** What follows the scheme, if the header uses that scheme. */
    static Optional<String> credentials(@Nullable String header, String scheme) {
        return header != null && header.regionMatches(true, 0, scheme + " ", 0, scheme.length() + 1)
                ? Optional.of(header.substring(scheme.length()).strip())
                : Optional.empty();
    }
}
