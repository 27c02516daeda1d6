package kindred.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Files made on the spot. */
public final class Fixtures {
    private final Path directory;

    public Fixtures(Path directory) {
        this.directory = directory;
    }

    public Path write(String text) {
        return write(text.getBytes(UTF_8));
    }

    public Path write(byte[] bytes) {
        try {
            return Files.write(Files.createTempFile(directory, "table", ""), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The header, then each row's cleaned cells. */
    public static List<List<String>> read(Path path, Map<String, String> options) {
        RowFile file = RowFile.open(path, ReadOptions.parse(options));
        List<List<String>> table = new ArrayList<>(List.of(file.columns()));
        file.forEachSound(
                row -> table.add(Stream.of(row.cells()).map(Cells::clean).toList()));
        return table;
    }

    public static List<List<String>> read(Path path) {
        return read(path, Map.of());
    }
}
