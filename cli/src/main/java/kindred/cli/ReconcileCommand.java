package kindred.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import kindred.cli.files.ServedFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "reconcile", description = "Serve one file as a reconciliation service, for OpenRefine.")
final class ReconcileCommand implements Callable<Integer> {
    private final Server server;

    @Mixin
    final ServedFile file = new ServedFile();

    @Mixin
    final ServerOptions options = new ServerOptions();

    @Spec
    @Nullable
    CommandSpec command;

    ReconcileCommand(Server server) {
        this.server = server;
    }

    @Override
    public Integer call() {
        CommandLine line = requireNonNull(command).commandLine();
        PrintWriter out = line.getOut();
        return file.serveOn(
                task -> server.run(options, out, settings -> task.accept(server.own(settings), settings.adminToken())),
                out,
                line.getErr());
    }
}
