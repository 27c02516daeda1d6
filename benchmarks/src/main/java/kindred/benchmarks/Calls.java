package kindred.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kindred.model.json.Json;

/**
 * Calls of one kind, made one after the other on one connection.
 *
 * @param right the share of the timed answers that held what was expected
 */
record Calls(Latencies latencies, double right) {
    /** The calls that a measurement can use up, so that none repeats. */
    static final int COUNT = 6_000;

    private static final int WARM_UP = 5_000;
    private static final int WARM_UP_SECONDS = 30;
    private static final int SECONDS = 10;
    private static final int FEWEST = 20;

    /** A request that is ready to be sent, and a test of its answer, which is not timed. */
    record Call(Supplier<byte[]> request, Predicate<JsonNode> expected) {}

    /** Warms up with 5,000 calls and times 1,000 others. The parts end early after thirty and ten seconds. */
    static Calls measure(List<Call> calls) {
        send(calls.subList(0, WARM_UP), WARM_UP_SECONDS, new ArrayList<>());
        List<Call> timed = calls.subList(WARM_UP, COUNT);
        List<Double> millis = new ArrayList<>();
        List<byte[]> answers = send(timed, SECONDS, millis);
        long right = IntStream.range(0, answers.size())
                .filter(i -> timed.get(i).expected.test(Json.read(answers.get(i))))
                .count();
        return new Calls(new Latencies(millis), right / (double) answers.size());
    }

    private static List<byte[]> send(List<Call> calls, int seconds, List<Double> millis) {
        List<byte[]> answers = new ArrayList<>();
        Stopwatch all = new Stopwatch();
        for (Call call : calls) {
            Stopwatch one = new Stopwatch();
            answers.add(call.request.get());
            millis.add(one.seconds() * 1_000);
            if (all.seconds() > seconds && answers.size() >= FEWEST) {
                break;
            }
        }
        return answers;
    }

    Figure figure(String work, String expected) {
        return Figure.of(work, latencies.toString()).checked("%.1f%% %s".formatted(100 * right, expected));
    }

    double times(Calls other) {
        return latencies.median() / other.latencies.median();
    }

    String comparedWith(Calls reads) {
        return "read by id %.2f ms; %.1f ×".formatted(reads.latencies.median(), times(reads));
    }
}
