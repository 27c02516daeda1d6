package kindred.pipeline.task.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.task.external.Storage.Place;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageTest {
    @TempDir
    Path root;

    private Storage storage;
    private Path bucket;
    private Path theirs;

    @BeforeEach
    void twoTenants() throws IOException {
        storage = new Storage(root);
        bucket = Files.createDirectories(root.resolve("ours/in"));
        theirs = Files.writeString(
                Files.createDirectories(root.resolve("theirs/in")).resolve("file"), "theirs");
        Files.createSymbolicLink(bucket.resolve("inner"), Files.writeString(bucket.resolve("file"), "ours"));
        Files.createSymbolicLink(bucket.resolve("link"), theirs);
        Files.createSymbolicLink(bucket.resolve("folder"), theirs.getParent());
        Files.createSymbolicLink(bucket.resolve("dangling"), theirs.resolveSibling("new"));
        Files.createSymbolicLink(root.resolve("ours/away"), theirs.getParent());
    }

    @ParameterizedTest
    @CsvSource({
        "in,../../theirs/in/file",
        "in,../../theirs/in/absent",
        "../theirs/in,file",
        "../ours/in,file",
        "in,link",
        "in,folder/file",
        "in,folder/new/file",
        "in,absent/../link",
        "in,dangling",
        "away,file",
        "in,../other"
    })
    void nothingLeadsOutOfTheBucket(String bucketName, String path) {
        Place place = new Place("ours", bucketName, "path", path);
        assertThatThrownBy(() -> storage.open(place)).hasMessageContaining("leads out");
        assertThatThrownBy(() -> storage.write(place, "out", content()))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.BAD_PARAMETER));
        assertThat(theirs).hasContent("theirs");
        assertThat(theirs.getParent()).isDirectoryNotContaining(file -> !file.equals(theirs));
    }

    @Test
    void namesWhatIsWrongWithAPlace() {
        assertThatThrownBy(() -> storage.open(in(theirs.toString()))).hasMessageContaining("leads out");
        assertThatThrownBy(() -> storage.open(in("absent"))).hasMessageContaining("names no file");
        assertThatThrownBy(() -> storage.open(in("."))).hasMessageContaining("names no file");
        assertThatThrownBy(() -> storage.open(in("a\0b"))).hasMessageContaining("not a valid path");
        assertThatThrownBy(() -> storage.checkOutput(in("inner"), in("file"))).hasMessageContaining("names the input");
        assertThatThrownBy(() -> storage.open(new Place("nobody", "in", "path", "file")))
                .hasMessageContaining("names no directory");
        assertThatThrownBy(() -> new Storage(null).open(in("file"))).hasMessageContaining("not set");
    }

    @Test
    void readsAndWritesInsideIt() throws IOException {
        try (InputStream file = storage.open(in("inner"))) {
            assertThat(file).hasContent("ours");
        }
        storage.write(in("a/b/result"), "out", content());
        storage.write(in("c/"), "out", content());
        storage.write(in("a"), "out", content());

        assertThat(List.of("a/b/result", "c/out", "a/out"))
                .allSatisfy(name -> assertThat(bucket.resolve(name)).hasContent("new"));
    }

    private static Place in(String path) {
        return new Place("ours", "in", "path", path);
    }

    private static InputStream content() {
        return new ByteArrayInputStream("new".getBytes(UTF_8));
    }
}
