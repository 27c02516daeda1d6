package kindred.model.error;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;

/** A request, or one item of a batch, that is turned down. The message names place and cause, never a record value. */
public final class Refusal extends RuntimeException {
    private final ErrorCode code;
    private final List<Problem> problems;

    public Refusal(ErrorCode code, String message) {
        this(code, message, List.of());
    }

    public Refusal(ErrorCode code, String message, List<Problem> problems) {
        super(message, null, false, false);
        this.code = code;
        this.problems = List.copyOf(problems);
    }

    public ErrorCode code() {
        return code;
    }

    /** The single faults, where a document had several. */
    public List<Problem> problems() {
        return problems;
    }

    /** The message with every single fault spelt out. */
    public String detail() {
        return problems.isEmpty()
                ? requireNonNull(getMessage())
                : problems.stream().map(Problem::toString).collect(Collectors.joining("; "));
    }
}
