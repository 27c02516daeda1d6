package kindred.api.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How tasks run on this replica. */
@ConfigMapping(prefix = "kindred.tasks")
public interface TaskSettings {
    /** How many chunks run at once. */
    @WithDefault("2")
    int threads();

    /** How long a finished task's files can be downloaded. */
    @WithDefault("7d")
    Duration fileRetention();
}
