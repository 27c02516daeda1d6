package kindred.cli;

import java.nio.file.Path;
import java.util.Optional;

/** All that the application needs to know, checked, with every service it names already running. */
public record LaunchSettings(
        String host,
        int port,
        DatabaseUrl database,
        Optional<String> kafkaBootstrapServers,
        String adminToken,
        Optional<Path> pluginDirectory,
        ReplicaSettings replica) {

    public LaunchSettings(
            String host,
            int port,
            DatabaseUrl database,
            Optional<String> kafkaBootstrapServers,
            String adminToken,
            Optional<Path> pluginDirectory) {
        this(host, port, database, kafkaBootstrapServers, adminToken, pluginDirectory, ReplicaSettings.defaults());
    }

    /** Where a client on this machine finds the server. */
    String url() {
        String reachable = switch (host) {
            case "0.0.0.0" -> "127.0.0.1";
            case "::" -> "::1";
            default -> host;
        };
        return "http://" + (reachable.contains(":") ? "[" + reachable + "]" : reachable) + ":" + port;
    }

    @Override
    public String toString() {
        return url();
    }
}
