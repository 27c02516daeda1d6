package kindred.benchmarks.product;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An installation: the checkout's {@code kindred} script beside a packaged application, so its JVM options apply. */
public record Launcher(Path script) {
    public static Launcher install(Path checkout, Path jar, Path directory) throws IOException {
        Files.createDirectories(directory);
        Files.createSymbolicLink(
                directory.resolve("lib"), requireNonNull(jar.toRealPath().getParent()));
        return new Launcher(Files.copy(
                checkout.resolve("kindred"), directory.resolve("kindred"), StandardCopyOption.COPY_ATTRIBUTES));
    }

    /** Of the caller's {@code KINDRED_} variables only the JVM options apply, after those given here. */
    public Process start(List<String> javaOptions, List<String> arguments, Path log) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(script.toString()), arguments.stream())
                        .toList())
                .directory(requireNonNull(log.getParent()).toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Map<String, String> environment = builder.environment();
        String own = environment.getOrDefault("KINDRED_JAVA_OPTS", "");
        environment.keySet().removeIf(name -> name.startsWith("KINDRED_"));
        environment.put("KINDRED_JAVA_OPTS", String.join(" ", javaOptions) + " -XX:+ExitOnOutOfMemoryError " + own);
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process;
    }
}
