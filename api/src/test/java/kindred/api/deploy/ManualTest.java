package kindred.api.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithName;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the manual against the source, and against itself. */
class ManualTest {
    /** Two prefixes, and a placeholder in the console's page. */
    private static final Set<String> NO_SETTINGS = Set.of("KINDRED_OIDC_", "KINDRED_KAFKA_", "KINDRED_NONCE");

    @Test
    void everySettingIsOnTheOperationsPage() throws Exception {
        Set<String> settings = new TreeSet<>(found("(KINDRED_\\w+)", Files.readString(Manual.ROOT.resolve("kindred"))));
        for (Path file : sources()) {
            String source = Files.readString(file);
            if (source.contains("KINDRED_")) {
                settings.addAll(found("(KINDRED_\\w+)", source));
                for (String prefix : found("PREFIX = \"(KINDRED_\\w+)\"", source)) {
                    found("\"([A-Z_]+)\"", source).stream()
                            .filter(rest -> !rest.equals(prefix))
                            .forEach(rest -> settings.add(prefix + rest));
                }
            }
            if (source.contains("@ConfigMapping")) {
                Class<?> mapping = Class.forName(found("package ([\\w.]+);", source)
                                .get(0) + "." + file.getFileName().toString().replace(".java", ""));
                settings.addAll(
                        variables(mapping.getAnnotation(ConfigMapping.class).prefix(), mapping));
            }
        }
        settings.removeAll(NO_SETTINGS);

        assertThat(settings).contains("KINDRED_JAVA_OPTS", "KINDRED_OIDC_SCOPES", "KINDRED_TASKS_FILE_RETENTION");
        assertThat(Manual.unlistedSettings(String.join(" ", settings))).isEmpty();
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<Path> pages = new ArrayList<>(files(Manual.ROOT.resolve("docs"), ".md"));
        pages.addAll(List.of(Manual.ROOT.resolve("README.md"), Manual.ROOT.resolve("examples/README.md")));
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            brokenLinks(page).forEach(link -> broken.add(Manual.ROOT.relativize(page) + ": " + link));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void aMissingFileOrHeadingIsABrokenLink(@TempDir Path directory) throws IOException {
        Path page = Files.writeString(directory.resolve("page.md"), """
                ## `run --fast`, once
                [a](page.md) [b](#run---fast-once) [c](https://host.example) [d](gone.md) [e](page.md#comment)
                ```sh
                # comment
                ```
                """);
        assertThat(brokenLinks(page)).containsExactly("gone.md", "page.md#comment");
    }

    /** A map is left out: the command line fills it from variables of other names. */
    private static List<String> variables(String prefix, Class<?> mapping) {
        List<String> variables = new ArrayList<>();
        for (Method method : mapping.getDeclaredMethods()) {
            WithName renamed = method.getAnnotation(WithName.class);
            String name =
                    prefix + "." + (renamed == null ? method.getName().replaceAll("([A-Z])", "-$1") : renamed.value());
            Class<?> type = method.getReturnType();
            if (type.isInterface() && mapping.equals(type.getEnclosingClass())) {
                variables.addAll(variables(name, type));
            } else if (type != Map.class) {
                variables.add(name.replaceAll("[.-]", "_").toUpperCase(Locale.ROOT));
            }
        }
        return variables;
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : found("]\\((?!https?:)([^)\\s]+)\\)", prose(page))) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            if (!Files.exists(target) || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
                broken.add(link);
            }
        }
        return broken;
    }

    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.*)", prose(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : found("<module>(.*)</module>", Files.readString(Manual.ROOT.resolve("pom.xml")))) {
            Path directory = Manual.ROOT.resolve(module + "/src/main/java");
            if (!module.equals("benchmarks") && Files.isDirectory(directory)) {
                sources.addAll(files(directory, ".java"));
            }
        }
        return sources;
    }

    private static List<Path> files(Path directory, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
