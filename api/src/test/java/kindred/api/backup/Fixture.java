package kindred.api.backup;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kindred.model.json.Json;

/** What one version wrote, for every later one to open: a database, a backup of its tenant, and the API's answers. */
record Fixture(Path directory) {
    static final Path ALL = Path.of(System.getProperty("kindred.root"), "api/src/test/fixtures");

    static List<Fixture> all() throws IOException {
        try (Stream<Path> directories = Files.list(ALL)) {
            return directories
                    .filter(Files::isDirectory)
                    .sorted()
                    .map(Fixture::new)
                    .toList();
        }
    }

    Path database() {
        return directory.resolve("database.sql");
    }

    /** Absent for a version that made no backups. */
    Path backup() {
        return directory.resolve("backup.gz");
    }

    Path answers() {
        return directory.resolve("answers.json");
    }

    Story story() throws IOException {
        return new Story((ObjectNode) Json.read(Files.readAllBytes(answers())));
    }

    @Override
    public String toString() {
        return directory.getFileName().toString();
    }
}
