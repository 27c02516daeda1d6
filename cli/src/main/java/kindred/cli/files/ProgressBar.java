package kindred.cli.files;

import java.io.PrintWriter;
import java.util.Locale;
import kindred.learning.Progress;

/** A bar that redraws itself on a terminal. Elsewhere, as in a log, it is a line for each stage and each quarter. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final boolean terminal;
    private String shown = "";
    private String logged = "";

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22; up to 24 a pipe then gets the bar too
    ProgressBar(PrintWriter err) {
        this(err, System.console() != null && !"dumb".equals(System.getenv("TERM")));
    }

    ProgressBar(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public void at(String stage, double done) {
        int percent = (int) (100 * Math.max(0, Math.min(1, done)));
        int filled = percent * WIDTH / 100;
        String line = String.format(
                Locale.ROOT, "[%s%s] %3d%% %s", "#".repeat(filled), "-".repeat(WIDTH - filled), percent, stage);
        if (terminal && !line.equals(shown)) {
            err.print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length())));
            err.flush();
            shown = line;
        } else if (!terminal && !logged.equals(stage + percent / 25)) {
            err.println(line);
            logged = stage + percent / 25;
        }
    }

    @Override
    public void close() {
        if (!shown.isEmpty()) {
            err.print("\r" + " ".repeat(shown.length()) + "\r");
            err.flush();
        }
    }
}
