package kindred.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kindred.cli.files.BackupCommand;
import kindred.cli.files.DedupeCommand;
import kindred.cli.files.EvaluateCommand;
import kindred.cli.files.ImportCommand;
import kindred.cli.files.RestoreCommand;
import kindred.cli.log.JsonLog;
import kindred.embedded.StartFailure;
import kindred.model.error.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Exit codes: 0 success, 1 a failure, 2 wrong usage. */
@Command(
        name = "kindred",
        description = "A match-and-merge server for master data.",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        versionProvider = Version.class,
        footerHeading = "%nEnvironment:%n",
        footer = {
            "  KINDRED_DATABASE_URL             An outside PostgreSQL:",
            "                                   postgresql://user:password@host:port/db",
            "  KINDRED_KAFKA_BOOTSTRAP_SERVERS  An outside Kafka: host:port[,host:port]",
            "  KINDRED_ADMIN_TOKEN              The operator's bearer token. Generated if",
            "                                   unset and the database is embedded.",
            "  KINDRED_ROLES                    Some of api,matcher,relay (default: all)",
            "  KINDRED_TLS_CERTIFICATE, _KEY    PEM files; with them the port speaks HTTPS",
            "  KINDRED_OIDC_ISSUER, _AUDIENCE   Accept an OpenID Connect issuer's tokens",
            "  KINDRED_STORAGE_DIR              Tenants' files for external match",
            "  KINDRED_TOKEN                    The token for import, backup and restore.",
            "  KINDRED_PLUGIN_DIR               Plug-in jars (default: <data-dir>/plugins)",
            "%nEvery setting and limit is in docs/operations.md."
        })
public final class KindredCommand {
    private KindredCommand() {}

    public static int run(Application application, String... args) {
        if (serves(args) && MonitoringVariables.logsJson(new Environment(System.getenv()))) {
            // Before the command line is made, which keeps the streams that it finds.
            JsonLog.install();
            return commandLine(application, System.getenv())
                    .setOut(new PrintWriter(System.out, true, UTF_8))
                    .setErr(new PrintWriter(System.err, true, UTF_8))
                    .execute(args);
        }
        return commandLine(application, System.getenv()).execute(args);
    }

    /** What the other commands print is for people to read. */
    private static boolean serves(String... args) {
        return args.length > 0
                && args[0].equals("serve")
                && Stream.of(args).noneMatch(Set.of("-h", "--help", "-V", "--version")::contains);
    }

    static CommandLine commandLine(Application application, Map<String, String> variables) {
        Server server = new Server(application, new Environment(variables));
        return new CommandLine(new KindredCommand())
                .addSubcommand(new DemoCommand(server))
                .addSubcommand(new ServeCommand(server))
                .addSubcommand(new DedupeCommand())
                .addSubcommand(new EvaluateCommand())
                .addSubcommand(new ImportCommand(variables))
                .addSubcommand(new ReconcileCommand(server))
                .addSubcommand(new BackupCommand(variables))
                .addSubcommand(new RestoreCommand(variables))
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((problem, args) -> wrongUsage(problem, args))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof StartFailure
                            || failure instanceof Refusal
                            || failure instanceof UncheckedIOException)) {
                        throw failure;
                    }
                    String message = failure instanceof Refusal refusal
                            ? refusal.detail()
                            : String.valueOf(failure.getMessage());
                    command.getErr().println("kindred: " + message.replaceAll("\\s*\\R\\s*", " "));
                    return CommandLine.ExitCode.SOFTWARE;
                });
    }

    private static int wrongUsage(ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        PrintWriter err = command.getErr();
        if (args.length == 0) {
            command.usage(err);
        } else {
            err.println("kindred: " + problem.getMessage());
            UnmatchedArgumentException.printSuggestions(problem, err);
            err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return CommandLine.ExitCode.USAGE;
    }
}
