package kindred.model.setting;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamedFileTest {
    private static final String TEXT = "security.protocol=SSL\nclient.rack=Zürich\n";

    @TempDir
    Path directory;

    @Test
    void aByteOrderMarkNamesTheEncodingAndIsNoPartOfTheText() throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            assertThat(file(("\uFEFF" + TEXT).getBytes(encoding)).read())
                    .as(encoding)
                    .isEqualTo(TEXT);
        }
    }

    @Test
    void wideTextWithoutAMarkIsRefused() throws IOException {
        NamedFile file = file(TEXT.getBytes(UTF_16LE));

        assertThatThrownBy(file::read).hasMessageContaining("save it as UTF-8");
    }

    private NamedFile file(byte[] content) throws IOException {
        return new NamedFile("KINDRED_KAFKA_PROPERTIES", Files.write(directory.resolve("client.properties"), content));
    }
}
