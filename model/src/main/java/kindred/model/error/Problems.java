package kindred.model.error;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects a document's faults, so that all are reported at once. */
public final class Problems {
    /** A hostile document could have millions. */
    private static final int MOST = 10_000;

    private final Set<Problem> errors = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    /** Refuses the document at once when it has too many errors to go on. */
    public void error(ErrorCode code, String path, String message) {
        if (errors.size() == MOST) {
            Problem first = errors.iterator().next();
            throw new Refusal(
                    first.code(),
                    "The document has more than " + MOST + " errors, the first: " + first.path() + ": "
                            + first.message(),
                    errors());
        }
        errors.add(new Problem(code, path, message));
    }

    public int errorCount() {
        return errors.size();
    }

    public void warning(ErrorCode code, String path, String message) {
        if (warnings.size() < MOST) {
            warnings.add(new Problem(code, path, message));
        }
    }

    public List<Problem> errors() {
        return List.copyOf(errors);
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** Throws, under the first error's code, if there is any error. {@code subject} reads like "The configuration". */
    public void refuseOnError(String subject) {
        if (!errors.isEmpty()) {
            Problem first = errors.iterator().next();
            String count = errors.size() == 1 ? " has an error: " : " has " + errors.size() + " errors, the first: ";
            throw new Refusal(first.code(), subject + count + first.path() + ": " + first.message(), errors());
        }
    }
}
