package kindred.cli;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kindred.embedded.StartFailure;
import kindred.model.error.Spelling;
import kindred.model.tenant.Placement;

/**
 * This server's part among the replicas, and how it starts and stops.
 *
 * @param databases the further databases, by name
 * @param connections the size of each database's pool
 * @param databaseWait how long a start waits for the main database to come up
 */
public record ReplicaSettings(
        Set<ReplicaRole> roles,
        Map<String, DatabaseUrl> databases,
        int connections,
        Duration databaseWait,
        Duration shutdownDelay,
        Duration shutdownTimeout) {

    private static final String ROLES = "KINDRED_ROLES";
    private static final String CONNECTIONS = "KINDRED_DATABASE_CONNECTIONS";
    private static final String FURTHER_DATABASE = Environment.DATABASE_URL + "_";
    private static final Pattern DURATION = Pattern.compile("(\\d{1,7})(ms|s|m|h)?");

    /** A migration takes three at once, and a batch two. */
    private static final int FEWEST_CONNECTIONS = 8;

    static ReplicaSettings of(Environment environment) {
        return new ReplicaSettings(
                environment.value(ROLES).map(ReplicaSettings::parseRoles).orElse(Set.of(ReplicaRole.values())),
                furtherDatabases(environment),
                environment
                        .value(CONNECTIONS)
                        .map(ReplicaSettings::parseConnections)
                        .orElse(32),
                duration(environment, "KINDRED_DATABASE_WAIT", Duration.ZERO),
                duration(environment, "KINDRED_SHUTDOWN_DELAY", Duration.ZERO),
                duration(environment, "KINDRED_SHUTDOWN_TIMEOUT", Duration.ofSeconds(30)));
    }

    static ReplicaSettings defaults() {
        return of(new Environment(Map.of()));
    }

    static String variable(String database) {
        return FURTHER_DATABASE + database.toUpperCase(Locale.ROOT);
    }

    private static Set<ReplicaRole> parseRoles(String text) {
        List<String> known =
                Stream.of(ReplicaRole.values()).map(ReplicaRole::word).toList();
        Set<ReplicaRole> roles = EnumSet.noneOf(ReplicaRole.class);
        for (String word : text.toLowerCase(Locale.ROOT).split("\\s*,\\s*", -1)) {
            if (!known.contains(word)) {
                throw new StartFailure(ROLES + " names the unknown role '" + Spelling.shortened(word)
                        + "'; it takes some of " + String.join(",", known));
            }
            roles.add(ReplicaRole.valueOf(word.toUpperCase(Locale.ROOT)));
        }
        return Collections.unmodifiableSet(roles);
    }

    private static int parseConnections(String text) {
        if (!text.matches("\\d{1,4}") || Integer.parseInt(text) < FEWEST_CONNECTIONS) {
            throw new StartFailure(CONNECTIONS + " must be a number from " + FEWEST_CONNECTIONS + " to 9999");
        }
        return Integer.parseInt(text);
    }

    private static Map<String, DatabaseUrl> furtherDatabases(Environment environment) {
        Map<String, DatabaseUrl> databases = new TreeMap<>();
        for (String variable : environment.startingWith(FURTHER_DATABASE)) {
            String name = variable.substring(FURTHER_DATABASE.length()).toLowerCase(Locale.ROOT);
            if (!Placement.isName(name) || name.equals(Placement.MAIN) || !variable.equals(variable(name))) {
                throw new StartFailure(variable + " must end in a name of up to 24 capitals, digits and underscores"
                        + " that starts with a letter and is not DEFAULT");
            }
            environment.value(variable).ifPresent(url -> databases.put(name, DatabaseUrl.parse(url, variable)));
        }
        return Collections.unmodifiableMap(databases);
    }

    private static Duration duration(Environment environment, String name, Duration fallback) {
        Optional<String> text = environment.value(name);
        if (text.isEmpty()) {
            return fallback;
        }
        Matcher parts = DURATION.matcher(text.get());
        if (!parts.matches()) {
            throw new StartFailure(name + " must be a duration such as 500ms, 30s or 2m");
        }
        ChronoUnit unit = switch (Objects.requireNonNullElse(parts.group(2), "s")) {
            case "ms" -> ChronoUnit.MILLIS;
            case "m" -> ChronoUnit.MINUTES;
            case "h" -> ChronoUnit.HOURS;
            default -> ChronoUnit.SECONDS;
        };
        Duration duration = Duration.of(Long.parseLong(parts.group(1)), unit);
        if (duration.compareTo(Duration.ofDays(1)) > 0) {
            throw new StartFailure(name + " must be at most 24h");
        }
        return duration;
    }
}
