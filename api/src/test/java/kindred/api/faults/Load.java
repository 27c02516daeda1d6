package kindred.api.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;

/** The writers that run during one fault. */
final class Load implements AutoCloseable {
    static final int HTTP_WRITERS = 4;
    private static final int SOME_BATCHES = 3;

    private final List<HttpDoor> doors = new ArrayList<>();
    private final List<Writer> posting = new ArrayList<>();
    private final List<Writer> all = new ArrayList<>();

    void add(Source source, Door door) {
        Writer writer = new Writer(source, door);
        all.add(writer);
        if (door instanceof HttpDoor http) {
            doors.add(http);
            posting.add(writer);
        }
    }

    /** Waits until each writer that uses HTTP has had a few more batches acknowledged. */
    void awaitProgress() {
        Map<Writer, Integer> before = posting.stream()
                .collect(Collectors.toMap(
                        writer -> writer, writer -> writer.acknowledged().size()));
        await(
                "every writer to get on",
                () -> posting.stream()
                        .allMatch(writer -> writer.acknowledged().size() >= before.get(writer) + SOME_BATCHES));
    }

    /** Fails at once if a writer does. */
    void await(String what, Callable<Boolean> condition) {
        Patience.await(what).until(() -> {
            all.forEach(Writer::acknowledged);
            return condition.call();
        });
    }

    long inFlight(Replica replica) {
        return doors.stream().filter(door -> door.isCalling(replica)).count();
    }

    Set<HttpDoor.Setback> setbacks() {
        return doors.stream().flatMap(door -> door.setbacks().stream()).collect(Collectors.toSet());
    }

    /** Stops the writers, and gives all that was acknowledged to them, each one's in its order. */
    List<Posting> finish() {
        close();
        all.forEach(Writer::awaitEnd);
        return all.stream()
                .flatMap(writer -> writer.acknowledged().stream())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void close() {
        all.forEach(Writer::stop);
    }
}
