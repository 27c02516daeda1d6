package kindred.pipeline.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortionTest {
    @ParameterizedTest
    @CsvSource({
        "1, 0, false, BATCH",
        "500, 0, false, BATCH",
        "199, 0, true, NOTHING_YET",
        "200, 0, true, SLICE",
        "2000, 0, true, SLICE",
        "2001, 0, true, BATCH",
        "5, 1, true, BATCH"
    })
    void onlyAStreamThatItKeepsUpWithIsSliced(long events, long objects, boolean streaming, Portion expected) {
        assertThat(Portion.of(new SearchIndexer.Backlog(events, objects), streaming))
                .isEqualTo(expected);
    }
}
