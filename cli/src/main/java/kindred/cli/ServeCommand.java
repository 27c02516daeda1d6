package kindred.cli;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Serve, on an embedded PostgreSQL unless KINDRED_DATABASE_URL is set.")
final class ServeCommand implements Callable<Integer> {
    private final Server server;

    @Mixin
    final ServerOptions options = new ServerOptions();

    @Spec
    @Nullable
    CommandSpec command;

    ServeCommand(Server server) {
        this.server = server;
    }

    @Override
    public Integer call() {
        return server.run(options, requireNonNull(command).commandLine().getOut(), settings -> {});
    }
}
