package kindred.embedded;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Something cannot start for a reason that its operator can mend. The message is one line and holds no secret. */
public final class StartFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StartFailure(String message) {
        super(message);
    }

    public StartFailure(String message, Throwable cause) {
        super(message, cause);
    }

    public static StartFailure cannotUse(Path directory, IOException cause) {
        return new StartFailure("Cannot use the directory " + directory + ": " + reason(cause), cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException e) {
            return "permission denied on " + e.getFile();
        }
        if (cause instanceof FileAlreadyExistsException e) {
            return e.getFile() + " is not a directory";
        }
        if (cause instanceof NoSuchFileException e) {
            return e.getFile() + " is missing";
        }
        if (cause instanceof FileSystemException e && e.getReason() != null) {
            return e.getReason() + " (" + e.getFile() + ")";
        }
        return String.valueOf(cause.getMessage());
    }
}
