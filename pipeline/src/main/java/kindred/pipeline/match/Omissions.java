package kindred.pipeline.match;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.engine.Shortfall;
import kindred.engine.resolve.Resolution;
import org.jspecify.annotations.Nullable;

/** Puts into words what limits kept out of an entity's matching. */
final class Omissions {
    private Omissions() {}

    /** Null if nothing was left out. */
    static @Nullable String of(Resolution.Settled settled) {
        if (settled.document().shortfalls().isEmpty()
                && settled.phrases().shortfalls().isEmpty()) {
            return null;
        }
        return Stream.concat(settled.document().shortfalls().stream(), settled.phrases().shortfalls().stream())
                .map(Omissions::describe)
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private static String describe(Shortfall shortfall) {
        return shortfall.group() + ": " + shortfall.kind()
                + (shortfall.attribute().isEmpty() ? "" : " on " + shortfall.attribute());
    }
}
