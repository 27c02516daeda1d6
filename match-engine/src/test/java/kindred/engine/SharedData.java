package kindred.engine;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The test data that is not part of the project. A test that asks for a missing file is skipped. */
final class SharedData {
    private SharedData() {}

    static byte[] read(String relative) throws IOException {
        String given = System.getenv("KINDRED_TEST_DATA");
        Path data =
                given != null ? Path.of(given) : Path.of(System.getProperty("kindred.root", ".."), "../shared/data");
        Path file = data.resolve(relative);
        assumeTrue(Files.exists(file), "needs " + relative + " under KINDRED_TEST_DATA");
        return Files.readAllBytes(file);
    }
}
