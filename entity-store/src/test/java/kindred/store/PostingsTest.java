package kindred.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PostingsTest {
    @Test
    void groupingKeepsEveryRowAndFollowsTheIndexsOrder() {
        long[] hashes = new Random(1).longs(5_000).toArray();
        Postings postings = new Postings();
        for (int entity = 0; entity < hashes.length; entity++) {
            postings.add(hashes[entity], entity);
        }

        postings.groupByPage();

        assertThat(Arrays.stream(postings.hashes()).map(hash -> hash >> 42).toArray())
                .isSorted();
        assertThat(postings.entities()).hasSameSizeAs(hashes).doesNotHaveDuplicates();
        assertThat(Arrays.stream(postings.entities())
                        .map(entity -> hashes[(int) entity])
                        .toArray())
                .isEqualTo(postings.hashes());
    }
}
