package kindred.events.ingest;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import kindred.events.KafkaClients;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.apache.kafka.common.KafkaException;

/** Turns the failures of Kafka's clients into refusals that say what was tried. */
final class KafkaFailures {
    private KafkaFailures() {}

    static Refusal of(String attempt, Throwable failure) {
        return new Refusal(ErrorCode.UNAVAILABLE, "Could not " + attempt + ": " + KafkaClients.reason(failure));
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
