package kindred.cli;

import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import kindred.cli.tls.OwnServer;
import kindred.model.setting.KeyFiles;

/** One life of a server: its services, then the application, then a task; and the same backwards on a signal. */
record Server(Application application, Environment environment) {

    int run(ServerOptions options, PrintWriter out, Consumer<LaunchSettings> task) {
        application.prepare();
        KeyFiles.ofServer(environment.variables()).ifPresent(KeyFiles::read);
        application.check(environment.variables());
        try (Shutdown shutdown = new Shutdown()) {
            int code = 0;
            try (Services services = new Services(options, environment, out)) {
                LaunchSettings settings = services.start(shutdown::requested);
                shutdown.allow(settings.replica()
                        .shutdownDelay()
                        .plus(settings.replica().shutdownTimeout()));
                if (!shutdown.requested()) {
                    code = serve(settings, out, task);
                }
            } catch (RuntimeException | LinkageError e) {
                // A signal makes whatever is under way fail, even a class that adds a shutdown hook as it loads.
                if (!shutdown.requested()) {
                    throw e;
                }
            }
            if (shutdown.requested()) {
                out.println("Kindred has stopped");
            }
            return code;
        }
    }

    OwnServer own(LaunchSettings settings) {
        return new OwnServer(settings.url(), KeyFiles.ofServer(environment.variables()));
    }

    private int serve(LaunchSettings settings, PrintWriter out, Consumer<LaunchSettings> task) {
        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        int code = application.run(settings, () -> {
            try {
                out.println("Kindred is serving on " + own(settings).shownUrl() + " (PostgreSQL " + settings.database()
                        + ", "
                        + settings.kafkaBootstrapServers().map("Kafka "::concat).orElse("no Kafka") + ")");
                task.accept(settings);
                return true;
            } catch (RuntimeException e) {
                failure.set(e);
                return false;
            }
        });
        RuntimeException failed = failure.get();
        if (failed != null) {
            throw failed;
        }
        return code;
    }
}
