package kindred.api.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Starts several calls at the same moment. */
public final class Concurrently {
    private Concurrently() {}

    /** The results in the order of the calls' numbers, which count from 0. */
    public static <T> List<T> run(int count, Function<Integer, T> call) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        CountDownLatch ready = new CountDownLatch(count);
        try {
            List<Future<T>> running = new ArrayList<>();
            IntStream.range(0, count)
                    .forEach(number -> running.add(threads.submit(() -> {
                        ready.countDown();
                        ready.await();
                        return call.apply(number);
                    })));
            List<T> results = new ArrayList<>();
            for (Future<T> result : running) {
                results.add(result.get());
            }
            return results;
        } catch (InterruptedException | ExecutionException failure) {
            throw new AssertionError(failure);
        } finally {
            threads.shutdownNow();
        }
    }
}
