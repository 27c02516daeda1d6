package kindred.api.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the docs promise. */
final class Manual {
    static final Path ROOT = Path.of(System.getProperty("kindred.root"));

    private Manual() {}

    /** The variables that the text mentions and the tables of settings do not list. */
    static List<String> unlistedSettings(String text) throws IOException {
        List<String> listed = Files.readAllLines(ROOT.resolve("docs/operations.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .flatMap(row -> variables(row.substring(0, row.indexOf('|', 1))))
                .toList();
        return variables(text.replaceAll("KINDRED_DATABASE_URL_\\w*", "KINDRED_DATABASE_URL_"))
                .filter(name -> !listed.contains(name))
                .distinct()
                .toList();
    }

    private static Stream<String> variables(String text) {
        return Pattern.compile("KINDRED_\\w+").matcher(text).results().map(java.util.regex.MatchResult::group);
    }
}
