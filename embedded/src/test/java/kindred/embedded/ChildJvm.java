package kindred.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A JVM that starts a server, stores one more row or message, says what is stored, and runs until its input ends. */
final class ChildJvm implements AutoCloseable {
    static final String CLASS_PATH = System.getProperty("java.class.path");

    private final Process process;
    private final BufferedReader output;

    ChildJvm(ProcessBuilder builder) throws IOException {
        process = builder.redirectErrorStream(true).start();
        output = process.inputReader(UTF_8);
    }

    static ChildJvm database(Path directory) throws IOException {
        return new ChildJvm(command(List.of(), CLASS_PATH, "database", directory));
    }

    static ProcessBuilder command(List<String> prefix, String classPath, String server, Path directory) {
        List<String> words = new ArrayList<>(prefix);
        words.add(String.join(File.separator, System.getProperty("java.home"), "bin", "java"));
        words.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-XX:"))
                .toList());
        words.addAll(List.of("-cp", classPath));
        words.addAll(List.of(ChildJvm.class.getName(), server, directory.toString()));
        return new ProcessBuilder(words);
    }

    /** The child's report, or all it printed if it made none. */
    String report() throws IOException {
        StringBuilder other = new StringBuilder();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith("report: ")) {
                return line.substring("report: ".length());
            }
            other.append(line).append('\n');
        }
        return other.toString();
    }

    ProcessHandle handle() {
        return process.toHandle();
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        process.onExit().join();
    }

    public static void main(String[] args) throws Exception {
        Path directory = Path.of(args[1]);
        if (args[0].equals("kafka")) {
            try (EmbeddedKafka kafka = EmbeddedKafka.start(directory)) {
                Topic.send(kafka, "acknowledged");
                reportAndWait("sent");
            }
        } else {
            try (EmbeddedDatabase database = EmbeddedDatabase.start(directory)) {
                Sql.run(database, "create table if not exists starts (n int); insert into starts values (1)");
                reportAndWait("start " + Sql.run(database, "table starts").size());
            } catch (StartFailure e) {
                System.out.println("report: " + e.getMessage());
            }
        }
    }

    private static void reportAndWait(String report) throws IOException {
        System.out.println("report: " + report);
        System.in.transferTo(OutputStream.nullOutputStream());
    }
}
