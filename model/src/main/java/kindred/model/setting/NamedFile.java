package kindred.model.setting;

import static java.nio.charset.StandardCharsets.UTF_16;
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
            return decoded(content);
        } catch (NoSuchFileException missing) {
            throw bad("does not exist");
        } catch (AccessDeniedException denied) {
            throw bad("this user may not read");
        } catch (IOException failure) {
            throw bad("cannot be read: " + failure.getMessage());
        }
    }

    /** A byte-order mark would otherwise become part of the first key, which would then be ignored. */
    private String decoded(byte[] content) {
        boolean wide = content.length > 1 && (content[0] == (byte) 0xff || content[0] == (byte) 0xfe);
        String text = new String(content, wide ? UTF_16 : UTF_8);
        if (text.indexOf('\0') >= 0) {
            throw bad("is not text; save it as UTF-8");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    public Refusal bad(String complaint) {
        return Variables.bad(setting, "names " + path + ", which " + complaint);
    }
}
