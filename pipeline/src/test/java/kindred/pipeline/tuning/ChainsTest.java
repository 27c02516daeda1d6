package kindred.pipeline.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChainsTest {
    @Test
    void agreesWithAMapAcrossHeapPagesAndTheFile() {
        Random random = new Random(7);
        Map<Long, Deque<Integer>> expected = new HashMap<>();
        try (Scratch scratch = new Scratch(1 << 18)) {
            Chains chains = new Chains(scratch);
            for (int value = 1; value <= 40_000; value++) {
                long key = random.nextInt(10_000) * 0x1_0000_0001L - 77;
                Deque<Integer> values = expected.computeIfAbsent(key, absent -> new ArrayDeque<>());
                if (!values.isEmpty() && random.nextInt(4) == 0) {
                    chains.remove(chains.first(key));
                    values.pop();
                } else {
                    chains.add(key, value);
                    values.push(value);
                }
            }
            assertThat(expected.keySet())
                    .allMatch(key -> IntStream.iterate(chains.first(key), entry -> entry != 0, chains::next)
                            .mapToObj(chains::value)
                            .toList()
                            .equals(List.copyOf(expected.get(key))));
            assertThat(chains.has(1)).isFalse();
        }
    }
}
