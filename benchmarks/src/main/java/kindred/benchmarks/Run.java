package kindred.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import kindred.benchmarks.baseline.DuckDb;
import kindred.benchmarks.baseline.Floor;
import kindred.benchmarks.people.Population;
import kindred.benchmarks.product.Launcher;
import kindred.benchmarks.product.Server;
import org.jspecify.annotations.Nullable;

/** What the sections of one run share. Each part is made when it is first needed. */
final class Run implements AutoCloseable {
    final Options options;
    private final Path scratch;
    private final Launcher launcher;
    private @Nullable Population people;
    private @Nullable Server server;

    /** Results that later sections build on; null unless their section has run and succeeded. */
    @Nullable
    Floor floor;

    @Nullable
    Load load;

    @Nullable
    MergeProbe neighbour;

    @Nullable
    Load tenth;

    @Nullable
    DuckDb duckDb;

    Run(Options options) throws IOException {
        this.options = options;
        scratch = Files.createTempDirectory(Files.createDirectories(options.out()), "scratch-");
        launcher = Launcher.install(options.checkout(), options.app(), scratch.resolve("product"));
    }

    Launcher launcher() {
        return launcher;
    }

    Population people() {
        if (people == null) {
            people = Population.of(options.records, Population.SEED);
        }
        return people;
    }

    /** The people as a CSV file. */
    Path file() throws IOException {
        Path file = scratch("records.csv");
        if (!Files.exists(file)) {
            people().writeRecords(file);
        }
        return file;
    }

    /** A path that is removed when the run ends. */
    Path scratch(String name) {
        return scratch.resolve(name);
    }

    Server server() throws IOException, InterruptedException {
        if (server == null) {
            Report.progress("starting the server");
            server = Server.start(launcher, scratch("data"), options.out());
        }
        return server;
    }

    Load loaded() {
        if (load == null) {
            throw new IllegalStateException("It needs the tenant of the section load, which failed");
        }
        return load;
    }

    /** Under {@code --jfr}, the server is profiled during the work. */
    <T> T profiled(Section section, Callable<T> work) throws Exception {
        return options.jfr ? server().recorded(section.toString(), work) : work.call();
    }

    void stopServer() {
        if (server != null) {
            server.close();
        }
    }

    @Override
    public void close() throws IOException {
        stopServer();
        if (options.keep) {
            Report.progress("the data is kept in " + scratch);
            return;
        }
        try (Stream<Path> paths = Files.walk(scratch)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
