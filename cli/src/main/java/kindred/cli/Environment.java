package kindred.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import kindred.embedded.StartFailure;
import kindred.model.setting.Variables;

/** The KINDRED_ variables, checked. An empty one counts as unset. */
final class Environment {
    static final String DATABASE_URL = "KINDRED_DATABASE_URL";
    static final String KAFKA = "KINDRED_KAFKA_BOOTSTRAP_SERVERS";
    static final String ADMIN_TOKEN = "KINDRED_ADMIN_TOKEN";
    static final String PLUGIN_DIRECTORY = "KINDRED_PLUGIN_DIR";

    private final Map<String, String> variables;

    Environment(Map<String, String> variables) {
        this.variables = variables;
    }

    Variables variables() {
        return Variables.of(variables);
    }

    Optional<DatabaseUrl> database() {
        return value(DATABASE_URL).map(DatabaseUrl::parse);
    }

    Optional<String> kafkaBootstrapServers() {
        String server = "(\\w+://)?([\\w.-]+|\\[[\\w:.%]+]):\\d{1,5}";
        return checked(
                KAFKA, text -> text.matches(server + "(\\s*,\\s*" + server + ")*"), "must be host:port[,host:port]");
    }

    Optional<String> adminToken() {
        return token(ADMIN_TOKEN);
    }

    Optional<String> token(String name) {
        return checked(name, text -> text.matches("[!-~]+"), "must be ASCII without spaces, to fit in an HTTP header");
    }

    Optional<Path> pluginDirectory() {
        return checked(PLUGIN_DIRECTORY, text -> Files.isDirectory(Path.of(text)), "does not name a directory")
                .map(text -> Path.of(text).toAbsolutePath());
    }

    Optional<String> checked(String name, Predicate<String> valid, String complaint) {
        Optional<String> value = value(name);
        if (value.isPresent() && !valid.test(value.get())) {
            throw new StartFailure(name + " " + complaint);
        }
        return value;
    }

    List<String> startingWith(String prefix) {
        return variables.keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .sorted()
                .toList();
    }

    Optional<String> value(String name) {
        return variables().text(name);
    }
}
