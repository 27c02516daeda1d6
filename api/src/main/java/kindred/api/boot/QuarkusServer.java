package kindred.api.boot;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import kindred.api.log.JsonHandler;
import kindred.api.oidc.OidcSettings;
import kindred.cli.Application;
import kindred.cli.LaunchSettings;
import kindred.cli.log.JsonLog;
import kindred.events.KafkaSettings;
import kindred.model.setting.KeyFiles;
import kindred.model.setting.Variables;

/** The application, once per JVM. */
public final class QuarkusServer implements Application {
    /** Quarkus makes the {@link Serving} itself, so the task cannot be handed to it. */
    private static volatile BooleanSupplier task = () -> true;

    @Override
    public void prepare() {
        // Until Quarkus applies its log levels it queues every record, the embedded Kafka's traces included.
        Logger.getLogger("").setLevel(Level.WARNING);
        JsonLog.installed().ifPresent(JsonHandler::install);
    }

    @Override
    public void check(Variables variables) {
        KafkaSettings.check(variables);
        OidcSettings.of(variables);
    }

    @Override
    public int run(LaunchSettings settings, BooleanSupplier whenReady) {
        QuarkusProperties.of(settings).forEach(System::setProperty);
        if (KeyFiles.ofServer(Variables.of(System.getenv())).isPresent()) {
            QuarkusProperties.forHttps(settings).forEach(System::setProperty);
        }
        return boot(whenReady);
    }

    private static int boot(BooleanSupplier whenReady) {
        task = whenReady;
        AtomicInteger exitCode = new AtomicInteger();
        Quarkus.run(Serving.class, (code, failure) -> exitCode.set(code));
        return exitCode.get();
    }

    public static final class Serving implements QuarkusApplication {
        @Override
        public int run(String... args) {
            if (!task.getAsBoolean()) {
                return 1;
            }
            Quarkus.waitForExit();
            return 0;
        }
    }
}
