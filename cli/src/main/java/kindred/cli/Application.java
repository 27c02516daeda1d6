package kindred.cli;

import java.util.function.BooleanSupplier;
import kindred.model.setting.Variables;

/** The HTTP application, which lives in a module further down. */
public interface Application {
    /** Refuses settings that only the application understands, before any service starts. */
    default void check(Variables variables) {}

    /** Called before any service starts, and only by a command that serves. */
    default void prepare() {}

    /**
     * Starts, calls {@code whenReady} once requests are served, and returns an exit code after it has stopped. It stops
     * when the JVM is told to, or when {@code whenReady} answers false.
     */
    int run(LaunchSettings settings, BooleanSupplier whenReady);
}
