package kindred.api.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Consumer;

/** A run of {@code ./kindred}, and what it has printed. */
public final class Launched implements AutoCloseable {
    /** For a run of half a minute. The reasons are in the root pom. */
    public static final String JVM =
            "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:+UseSerialGC -XX:MetaspaceSize=512m -Xms512m";

    public static final Path CHECKOUT = Path.of(System.getProperty("kindred.root"), "kindred");

    private final Process process;
    /** Read as they come, since a server stalls on a full pipe. Empty marks the end. */
    private final BlockingDeque<Optional<String>> lines = new LinkedBlockingDeque<>();

    private final StringBuilder output = new StringBuilder();

    public Launched(Path directory, Map<String, String> environment, String... args) throws IOException {
        this(CHECKOUT, directory, environment, args);
    }

    public Launched(Path launcher, Path directory, Map<String, String> environment, String... args) throws IOException {
        List<String> words = new ArrayList<>(List.of(args));
        words.add(0, launcher.toString());
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(directory.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("KINDRED_"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("KINDRED_JAVA_OPTS", JVM);
        builder.environment().putAll(environment);
        process = builder.start();
        Thread reader = new Thread(this::read, "launched-output");
        reader.setDaemon(true);
        reader.start();
    }

    private void read() {
        try (BufferedReader reader = process.inputReader(UTF_8)) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                lines.add(Optional.of(line));
            }
        } catch (IOException killed) {
            // Killing a process closes its streams.
        } finally {
            lines.add(Optional.empty());
        }
    }

    /** Null at the end. */
    private String next() {
        try {
            Optional<String> line = lines.take();
            if (line.isEmpty()) {
                lines.addFirst(line);
            }
            return line.orElse(null);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted after:\n" + output, interrupted);
        }
    }

    /** All that was printed up to and including the first line with the text. */
    public String until(String text) throws IOException {
        for (String line = next(); line != null; line = next()) {
            output.append(line).append('\n');
            if (line.contains(text)) {
                return output.toString();
            }
        }
        throw new AssertionError("It ended without printing '" + text + "':\n" + output);
    }

    /** All that was printed, once it has ended. */
    public String output() {
        for (String line = next(); line != null; line = next()) {
            output.append(line).append('\n');
        }
        return output.toString();
    }

    /** Hands over each further line as it is printed, until the process has ended. */
    public void follow(Consumer<String> listener) {
        for (String line = next(); line != null; line = next()) {
            listener.accept(line);
        }
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public int exitCode() {
        return process.onExit().join().exitValue();
    }

    public void terminate() {
        process.toHandle().destroy();
    }

    /** SIGKILL. What it has printed can still be read. */
    public void kill() {
        process.toHandle().destroyForcibly();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
