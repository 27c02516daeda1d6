package kindred.api.boot;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import kindred.cli.DatabaseUrl;
import kindred.cli.LaunchSettings;
import kindred.cli.ReplicaRole;
import kindred.cli.ReplicaSettings;

/** A command's settings under the names that the application reads. */
final class QuarkusProperties {
    private static final String REACTIVE = "quarkus.datasource.reactive.";

    private QuarkusProperties() {}

    static Map<String, String> of(LaunchSettings settings) {
        Map<String, String> properties = new HashMap<>();
        properties.put("quarkus.http.host", settings.host());
        properties.put("quarkus.http.port", Integer.toString(settings.port()));
        // Quarkus would answer a URL such as ".../a|b" with an empty 400. FrontDoor repairs it, or says what is wrong.
        properties.put("vertx.disableURIValidation", "true");
        properties.put("kindred.admin-token", settings.adminToken());
        properties.put(
                "kindred.kafka.bootstrap-servers",
                settings.kafkaBootstrapServers().orElse(""));
        properties.put(
                "kindred.plugin-dir",
                settings.pluginDirectory().map(Path::toString).orElse(""));
        DatabaseUrl database = settings.database();
        properties.put("quarkus.datasource.username", database.user());
        properties.put("quarkus.datasource.password", database.password());
        properties.put("quarkus.datasource.jdbc.url", database.jdbcUrl());
        properties.put(REACTIVE + "url", database.reactiveUrl());
        addTls(database, properties);
        addReplica(settings.replica(), properties);
        return literally(properties);
    }

    private static void addReplica(ReplicaSettings replica, Map<String, String> properties) {
        properties.put(
                "kindred.roles", replica.roles().stream().map(ReplicaRole::word).collect(Collectors.joining(",")));
        properties.put("kindred.shutdown.delay", replica.shutdownDelay().toString());
        properties.put("kindred.shutdown.timeout", replica.shutdownTimeout().toString());
        properties.put("kindred.database.connections", Integer.toString(replica.connections()));
        replica.databases().forEach((name, url) -> {
            properties.put("kindred.databases." + name + ".url", url.jdbcUrl());
            properties.put("kindred.databases." + name + ".user", url.user());
            properties.put("kindred.databases." + name + ".password", url.password());
        });
    }

    /** The one port speaks HTTPS only. */
    static Map<String, String> forHttps(LaunchSettings settings) {
        return Map.of(
                "quarkus.http.ssl-port",
                Integer.toString(settings.port()),
                "quarkus.http.insecure-requests",
                "disabled");
    }

    /** Makes the reactive client check as much as the JDBC driver does under the same sslmode. */
    private static void addTls(DatabaseUrl database, Map<String, String> properties) {
        String mode = database.sslMode();
        properties.put(REACTIVE + "postgresql.ssl-mode", mode);
        if (mode.startsWith("verify-")) {
            String fallback = System.getProperty("user.home") + "/.postgresql/root.crt";
            properties.put(REACTIVE + "trust-certificate-pem", "true");
            properties.put(
                    REACTIVE + "trust-certificate-pem.certs",
                    database.parameters().getOrDefault("sslrootcert", fallback));
        } else if (!mode.equals("disable")) {
            properties.put(REACTIVE + "trust-all", "true");
        }
        if (mode.equals("verify-full")) {
            properties.put(REACTIVE + "hostname-verification-algorithm", "HTTPS");
        }
    }

    /** Configuration values are expressions, in which a password's dollars and backslashes would have a meaning. */
    private static Map<String, String> literally(Map<String, String> properties) {
        properties.replaceAll(
                (name, value) -> value.replace("$", "${literal.dollar}").replace("\\", "${literal.backslash}"));
        properties.put("literal.dollar", "$");
        properties.put("literal.backslash", "\\");
        return properties;
    }
}
