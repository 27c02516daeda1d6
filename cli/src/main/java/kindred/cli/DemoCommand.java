package kindred.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import kindred.cli.demo.Demo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description = "Serve on embedded PostgreSQL and Kafka, load an example tenant and show what was found.")
final class DemoCommand implements Callable<Integer> {
    private final Server server;

    @Mixin
    final ServerOptions options = new ServerOptions();

    @Spec
    @Nullable
    CommandSpec command;

    DemoCommand(Server server) {
        this.server = server;
    }

    @Override
    public Integer call() {
        PrintWriter out = requireNonNull(command).commandLine().getOut();
        options.embeddedKafka |= server.environment().kafkaBootstrapServers().isEmpty();
        return server.run(
                options,
                out,
                settings -> Demo.run(
                        server.own(settings),
                        settings.adminToken(),
                        settings.kafkaBootstrapServers().orElseThrow(),
                        out));
    }
}
