package kindred.embedded;

import java.io.IOException;
import java.util.List;

/** Runs a program to its end, out of reach of the user's PostgreSQL settings and language. */
final class Command {
    private Command() {}

    static ProcessBuilder of(List<String> words) {
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("KINDRED_"));
        builder.environment().put("LC_ALL", "C");
        return builder;
    }

    static boolean succeeds(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        process.getOutputStream().close();
        // Not interruptible: giving up here would leave the program running unseen.
        return process.onExit().join().exitValue() == 0;
    }

    static boolean succeedsQuietly(List<String> words) {
        try {
            return succeeds(of(words).redirectOutput(ProcessBuilder.Redirect.DISCARD));
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
