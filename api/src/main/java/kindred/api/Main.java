package kindred.api;

import io.quarkus.runtime.annotations.QuarkusMain;
import kindred.api.boot.QuarkusServer;
import kindred.cli.KindredCommand;

/** The entry point. Quarkus boots only for a command that serves, and after the services that it connects to. */
@QuarkusMain
public final class Main {
    Main() {}

    public static void main(String... args) {
        System.exit(KindredCommand.run(new QuarkusServer(), args));
    }
}
