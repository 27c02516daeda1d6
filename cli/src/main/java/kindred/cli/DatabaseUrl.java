package kindred.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kindred.embedded.EmbeddedDatabase;
import kindred.embedded.StartFailure;
import org.jspecify.annotations.Nullable;

/**
 * Where a PostgreSQL database is and how to log in. No URL or message made here holds the password.
 *
 * @param parameters under the JDBC driver's names, always with an {@code sslmode}
 */
public record DatabaseUrl(
        String host, int port, String database, String user, String password, Map<String, String> parameters) {

    private static final Pattern URL = Pattern.compile("(?<jdbc>jdbc:)?postgres(?:ql)?://(?:(?<login>[^/?]*)@)?"
            + "(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>\\d{1,5}))?"
            + "(?:/(?<database>[^/?@]*)(?:\\?(?<query>.*))?)?");
    private static final Map<String, String> LIBPQ_NAMES = Map.of(
            "application_name", "ApplicationName",
            "connect_timeout", "connectTimeout",
            "channel_binding", "channelBinding");
    private static final List<String> SSL_MODES =
            List.of("disable", "allow", "prefer", "require", "verify-ca", "verify-full");

    static DatabaseUrl parse(String text) {
        Matcher url = URL.matcher(text);
        if (!url.matches()) {
            throw invalid("must look like postgresql://user:password@host:port/database or"
                    + " jdbc:postgresql://host:port/database?user=...&password=..., with one host,"
                    + " and with / ? % in a password written as %2F %3F %25");
        }
        int port = url.group("port") == null ? 5432 : Integer.parseInt(url.group("port"));
        if (port < 1 || port > 65535) {
            throw invalid("has a port outside 1 to 65535");
        }
        Map<String, String> parameters = parameters(url.group("query"), url.group("jdbc") != null);
        if (url.group("login") != null) {
            String[] login = url.group("login").split(":", 2);
            parameters.putIfAbsent("user", decode(login[0], false));
            parameters.putIfAbsent("password", login.length == 2 ? decode(login[1], false) : "");
        }
        String user = Objects.requireNonNullElse(parameters.remove("user"), "");
        String password = Objects.requireNonNullElse(parameters.remove("password"), "");
        if (user.isEmpty()) {
            throw invalid("names no user");
        }
        String database = decode(Objects.requireNonNullElse(url.group("database"), ""), false);
        return new DatabaseUrl(
                url.group("host"),
                port,
                database.isEmpty() ? user : database,
                user,
                password,
                Collections.unmodifiableMap(parameters));
    }

    /** For a URL that another variable holds, which a complaint then names. */
    static DatabaseUrl parse(String text, String variable) {
        try {
            return parse(text);
        } catch (StartFailure invalid) {
            throw new StartFailure(
                    String.valueOf(invalid.getMessage()).replace(Environment.DATABASE_URL, variable), invalid);
        }
    }

    static DatabaseUrl of(EmbeddedDatabase embedded) {
        return parse(embedded.jdbcUrl() + "?sslmode=disable&user=" + encode(embedded.user()) + "&password="
                + encode(embedded.password()));
    }

    private static Map<String, String> parameters(@Nullable String query, boolean jdbc) {
        Map<String, String> parameters = new TreeMap<>();
        for (String pair : Objects.requireNonNullElse(query, "").split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                String name = decode(parts[0], jdbc);
                parameters.put(LIBPQ_NAMES.getOrDefault(name, name), parts.length == 2 ? decode(parts[1], jdbc) : "");
            }
        }
        // To the JDBC driver, ssl=true without a mode asks for the strictest one.
        String ssl = parameters.remove("ssl");
        parameters.putIfAbsent("sslmode", ssl == null || ssl.equals("false") ? "prefer" : "verify-full");
        if (!SSL_MODES.contains(parameters.get("sslmode"))) {
            throw invalid("has an sslmode that is none of " + String.join(", ", SSL_MODES));
        }
        return parameters;
    }

    private static String decode(String text, boolean plusIsSpace) {
        try {
            return URLDecoder.decode(plusIsSpace ? text : text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException quotesTheText) {
            throw invalid("has a % that starts no escape; write it as %25");
        }
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static StartFailure invalid(String complaint) {
        return new StartFailure(Environment.DATABASE_URL + " " + complaint);
    }

    public String sslMode() {
        return parameters.getOrDefault("sslmode", "prefer");
    }

    public String jdbcUrl() {
        return parameters.entrySet().stream()
                .map(parameter -> encode(parameter.getKey()) + "=" + encode(parameter.getValue()))
                .collect(Collectors.joining("&", "jdbc:" + reactiveUrl() + "?", ""));
    }

    /** Without parameters: the reactive client would send those it does not know to the server, which refuses them. */
    public String reactiveUrl() {
        return "postgresql://" + host + ":" + port + "/" + encode(database);
    }

    @Override
    public String toString() {
        return host + ":" + port + "/" + database;
    }
}
