package kindred.benchmarks.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code kindred serve} with a heap of 1 GB, on its embedded PostgreSQL and Kafka. */
public final class Server implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("serving on (\\S+) \\(PostgreSQL (\\S+), Kafka (\\S+)\\)");
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** CPU seconds. The JVM's include the Kafka broker's. */
    public record Cpu(double jvm, double postgres, double driver) {
        public Cpu since(Cpu start) {
            return new Cpu(jvm - start.jvm, postgres - start.postgres, driver - start.driver);
        }
    }

    private final Process process;
    private final Path data;
    private final Path output;
    private final Api api;
    private final String database;
    private final String kafka;

    private Server(Process process, Path data, Path output, Matcher ready) throws IOException {
        this.process = process;
        this.data = data;
        this.output = output;
        api = new Api(
                ready.group(1), Files.readString(data.resolve("admin-token")).strip());
        database = ready.group(2);
        kafka = ready.group(3);
    }

    /** Logs go to {@code output}. */
    public static Server start(Launcher launcher, Path data, Path output) throws IOException, InterruptedException {
        Path log = output.resolve("server.log");
        Process process = launcher.start(
                List.of(
                        "-Xmx1g",
                        "-Xlog:gc:file=server-gc.log::filecount=0",
                        "-XX:FlightRecorderOptions=stackdepth=256"),
                List.of("serve", "--embedded-kafka", "--port", "0", "--data-dir", data.toString()),
                log);
        Instant deadline = Instant.now().plus(PATIENCE);
        while (process.isAlive() && Instant.now().isBefore(deadline)) {
            Matcher ready = READY.matcher(Files.readString(log));
            if (ready.find()) {
                return new Server(process, data, output, ready);
            }
            Thread.sleep(200);
        }
        process.destroy();
        throw new IOException("The server did not start; see " + log);
    }

    public Api api() {
        return api;
    }

    public String kafka() {
        return kafka;
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public Connection connect() throws IOException, SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://" + database,
                "kindred",
                Files.readString(data.resolve("postgres/password")).strip());
    }

    public Cpu cpu() throws IOException {
        long postmaster = Long.parseLong(
                Files.readAllLines(data.resolve("postgres/data/postmaster.pid")).get(0));
        return new Cpu(
                Usage.cpu(process.pid()),
                Usage.cpuWithChildren(postmaster),
                Usage.cpu(ProcessHandle.current().pid()));
    }

    public int peakHeap() throws IOException {
        return Usage.peakHeap(output.resolve("server-gc.log"));
    }

    /** Does the work under Java Flight Recorder, which writes {@code name.jfr} beside the logs. */
    public <T> T recorded(String name, Callable<T> work) throws Exception {
        jcmd("JFR.start", "name=" + name, "settings=profile");
        try {
            return work.call();
        } finally {
            jcmd("JFR.stop", "name=" + name, "filename=" + name + ".jfr");
        }
    }

    private void jcmd(String... command) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(), Long.toString(process.pid())));
        words.addAll(List.of(command));
        ProcessBuilder jcmd = new ProcessBuilder(words).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        if (jcmd.start().waitFor() != 0) {
            throw new IOException("jcmd could not run " + command[0]);
        }
    }

    @Override
    public void close() {
        process.destroy();
        if (process.onExit()
                .completeOnTimeout(process, 2, TimeUnit.MINUTES)
                .join()
                .isAlive()) {
            process.destroyForcibly();
        }
    }
}
