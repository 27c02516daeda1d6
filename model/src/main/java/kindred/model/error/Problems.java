package kindred.model.error;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects a document's faults, so that all are reported at once. */
public final class Problems {
    private final Set<Problem> errors = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    public void error(ErrorCode code, String path, String message) {
        errors.add(new Problem(code, path, message));
    }

    public void warning(ErrorCode code, String path, String message) {
        warnings.add(new Problem(code, path, message));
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
