package kindred.api.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kindred.cli.ReplicaRole;

/** This replica's part, as {@link kindred.cli.ReplicaSettings} has checked it. */
@ConfigMapping(prefix = "kindred")
public interface ReplicaConfiguration {
    @WithDefault("api,matcher,relay")
    Set<ReplicaRole> roles();

    /** The further databases, by name. */
    Map<String, Database> databases();

    /** How long a replica that was told to stop goes on serving, while it says that it is not ready. */
    @WithName("shutdown.delay")
    @WithDefault("0s")
    Duration shutdownDelay();

    /** How long it then waits for the requests and batches in hand. */
    @WithName("shutdown.timeout")
    @WithDefault("30s")
    Duration shutdownTimeout();

    /** A database for tenants' data. */
    interface Database {
        /** A JDBC URL without the login. */
        String url();

        String user();

        Optional<String> password();
    }
}
