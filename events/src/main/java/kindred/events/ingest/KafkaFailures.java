package kindred.events.ingest;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.apache.kafka.common.KafkaException;

/** Clients get keys and values as bytes and never quote them, so what they say of a failure may be repeated. */
final class KafkaFailures {
    private KafkaFailures() {}

    static Refusal of(String attempt, Throwable failure) {
        Throwable root = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .reduce(failure, (outer, inner) -> inner);
        return new Refusal(
                ErrorCode.UNAVAILABLE,
                "Could not " + attempt + ": " + root.getClass().getSimpleName() + ": " + root.getMessage());
    }

    /** The answer, or the client's own exception. */
    static <T> T await(Future<T> answer) {
        try {
            return answer.get();
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof KafkaException own ? own : new KafkaException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new KafkaException(interrupted);
        }
    }
}
