package kindred.api.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kindred.api.testing.Api;
import kindred.api.testing.Issuer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the checks in {@code console/} that need a server. */
@QuarkusTest
class ConsoleTest {
    private static final Path CONSOLE = Path.of(System.getProperty("kindred.root"), "console");

    @Test
    void itsTypesAreThoseOfTheOpenApiDocument(@TempDir Path directory) throws Exception {
        node(directory, Map.of(), "Run 'npm run api' in console/", "scripts/api.js", url(), "--check");
    }

    @Test
    void itWorksInChromium(@TempDir Path directory) throws Exception {
        Optional<String> chromium = chromium();
        if (System.getenv("KINDRED_REQUIRE_BROWSER") != null) {
            assertThat(chromium)
                    .as("Chromium, which KINDRED_REQUIRE_BROWSER asks for")
                    .isPresent();
        }
        assumeTrue(chromium.isPresent(), "Chromium is not on the PATH, and KINDRED_CHROMIUM is not set");

        String report = node(
                directory,
                Map.of(
                        "KINDRED_URL",
                        url(),
                        "KINDRED_ADMIN_TOKEN",
                        Api.operatorToken(),
                        "KINDRED_TEST_ISSUER",
                        Issuer.sharedUrl(),
                        "KINDRED_CHROMIUM",
                        chromium.orElseThrow()),
                "Screenshots are in console/target/browser-tests",
                "node_modules/@playwright/test/cli.js",
                "test",
                System.getProperty("kindred.spec", ".spec.ts"));

        System.out.println(report);
        assertThat(report).containsPattern("\\d+ passed").doesNotContainPattern("\\d+ skipped");
    }

    private static Optional<String> chromium() {
        return Optional.ofNullable(System.getenv("KINDRED_CHROMIUM"))
                .or(() -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .map(directory -> Path.of(directory, name)))
                        .filter(Files::isExecutable)
                        .map(Path::toString)
                        .findFirst());
    }

    private static String url() {
        return "http://127.0.0.1:" + RestAssured.port;
    }

    private static String node(Path directory, Map<String, String> environment, String advice, String... arguments)
            throws Exception {
        Path log = directory.resolve("output");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("node"), Stream.of(arguments)).toList())
                .directory(CONSOLE.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            boolean succeeded = process.waitFor(15, TimeUnit.MINUTES) && process.exitValue() == 0;
            String output = Files.readString(log);
            assertThat(succeeded).as("%s%n%s", output, advice).isTrue();
            return output;
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
    }
}
