package kindred.model.setting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import kindred.model.error.Refusal;

/** A small text file, with the setting or option that named it. */
public record NamedFile(String setting, Path path) {
    private static final int LARGEST = 4 << 20;

    public String read() {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] content = in.readNBytes(LARGEST + 1);
            if (content.length > LARGEST) {
                throw bad("is larger than 4 MB");
            }
            return new String(content, UTF_8);
        } catch (NoSuchFileException missing) {
            throw bad("does not exist");
        } catch (AccessDeniedException denied) {
            throw bad("this user may not read");
        } catch (IOException failure) {
            throw bad("cannot be read: " + failure.getMessage());
        }
    }

    public Refusal bad(String complaint) {
        return Variables.bad(setting, "names " + path + ", which " + complaint);
    }
}
