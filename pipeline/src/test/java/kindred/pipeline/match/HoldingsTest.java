package kindred.pipeline.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import kindred.model.entity.ObjectId;
import org.junit.jupiter.api.Test;

class HoldingsTest {
    @Test
    void givesTheHoldersThatAMapOfSetsWould() {
        Random dice = new Random(7);
        long[] phrases = dice.longs(300).toArray();
        Holdings holdings = new Holdings();
        Map<ObjectId, long[]> expected = new HashMap<>();
        for (int step = 0; step < 2_000; step++) {
            ObjectId id = new ObjectId(1 + dice.nextInt(500));
            long[] taken = dice.ints(dice.nextInt(6), 0, phrases.length)
                    .distinct()
                    .mapToLong(i -> phrases[i])
                    .toArray();
            holdings.put(id, taken);
            expected.put(id, taken);

            long asked = phrases[dice.nextInt(phrases.length)];
            List<ObjectId> found = new ArrayList<>();
            holdings.eachHolder(asked, found::add);
            assertThat(found)
                    .containsExactlyInAnyOrderElementsOf(expected.keySet().stream()
                            .filter(holder ->
                                    Arrays.stream(expected.get(holder)).anyMatch(hash -> hash == asked))
                            .toList());
        }
        assertThat(holdings.entities()).isEqualTo(expected.size());
    }
}
