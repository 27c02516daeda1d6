package kindred.model.error;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A request, or one item of a batch, that is turned down. The message names place and cause, never a record value. */
public final class Refusal extends RuntimeException {
    private final ErrorCode code;
    private final List<Problem> problems;
    private final @Nullable Duration retryAfter;

    public Refusal(ErrorCode code, String message) {
        this(code, message, List.of());
    }

    public Refusal(ErrorCode code, String message, List<Problem> problems) {
        this(code, message, problems, null);
    }

    /** For a request that may succeed as it stands, once that time has passed. */
    public Refusal(ErrorCode code, String message, Duration retryAfter) {
        this(code, message, List.of(), retryAfter);
    }

    private Refusal(ErrorCode code, String message, List<Problem> problems, @Nullable Duration retryAfter) {
        super(message, null, false, false);
        this.retryAfter = retryAfter;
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

    /** How long to wait before sending the same again; empty if that is of no use. */
    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter)
                .or(() -> code.httpStatus() == 503 ? Optional.of(Duration.ofSeconds(1)) : Optional.empty());
    }
}
