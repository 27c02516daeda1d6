package kindred.api.settings;

import io.smallrye.config.ConfigMapping;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** The server's settings. Each is also read from the environment, as {@code KINDRED_ADMIN_TOKEN} and so on. */
@ConfigMapping(prefix = "kindred")
public interface ServerSettings {
    /** The operator's bearer token. The server does not start without one; all replicas must share it. */
    String adminToken();

    /** A directory of jars that add comparators, token classes and cleansers. */
    Optional<Path> pluginDir();

    /** How long events and activities are kept, such as {@code 30d}. Without it they are kept for ever. */
    Optional<Duration> eventRetention();

    /** The directory that holds a directory of buckets for each tenant. Without it there is no external match. */
    Optional<Path> storageDir();

    /** Where users reach the server, if a proxy stands before it. Without it, each request's own host is taken. */
    Optional<URI> publicUrl();

    Kafka kafka();

    /** Where events are published. */
    interface Kafka {
        /** Comma-separated {@code host:port} pairs. Without them nothing is published. */
        Optional<String> bootstrapServers();
    }
}
