package kindred.tokenizers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The rows of docs/classes.md, whose examples are the contract tests' examples. */
final class Manual {
    static final Path ROOT = Path.of(System.getProperty("kindred.root", ".."));
    static final String TEXT = read();

    private Manual() {}

    /** The cells of the class's row. */
    static List<String> row(String name) {
        return TEXT.lines()
                .filter(line -> line.startsWith("| `"))
                .map(line -> List.of(line.substring(2, line.length() - 2).split(" \\| ", -1)))
                .filter(cells -> quoted(cells.get(0)).contains(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " has no row in docs/classes.md"));
    }

    static String example(String name) {
        List<String> cells = row(name);
        return cells.get(cells.size() - 1);
    }

    static List<String> quoted(String text) {
        return matches("`([^`]*)`", text).stream().map(match -> match.group(1)).toList();
    }

    static List<MatchResult> matches(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().toList();
    }

    private static String read() {
        try {
            return Files.readString(ROOT.resolve("docs/classes.md"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
