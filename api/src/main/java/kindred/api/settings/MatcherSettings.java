package kindred.api.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How background matching runs on this replica. */
@ConfigMapping(prefix = "kindred.matcher")
public interface MatcherSettings {
    /** How many tenants or entity types are matched at once. Each batch also uses all cores for its comparisons. */
    @WithDefault("2")
    int threads();

    /** The most entities in one transaction. They are resolved in parts. */
    @WithDefault("16000")
    int batchSize();

    /** How long {@code waitForMatch=true} waits before it answers with {@code "matched":false}. */
    @WithDefault("2m")
    Duration patience();
}
