package kindred.model.filter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.stream.Stream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays its seeds in the ordinary build; {@code JAZZER_FUZZ=1} makes it fuzz. */
class FilterFuzzTest {
    static Stream<byte[]> seeds() {
        return Stream.of(
                        "equals(type,'configuration/entityTypes/Person') AND (gt(matches,'0') or not missing(label)",
                        "regexp(attributes.Name,'(?i)[A-Z]{2,3}(\\\\d|\\p{L})+\\Q.\\E')",
                        "inSameAttributeValue(in(attributes.Phone.Type,\"a,b\") and contains(attributes.Phone.Number,*1?))",
                        "range(attributes.Born,1980-01-01T10:00:00Z,1e9) or fuzzy(attributes,'o\\'neil')")
                .map(text -> text.getBytes(UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "30s")
    void anyTextIsReadOrRefused(byte[] input) {
        check(input == null ? "" : new String(input, UTF_8));
    }

    static void check(String text) {
        Filter filter;
        try {
            filter = Filter.parse(text);
        } catch (Refusal refusal) {
            assertThat(refusal.code()).isEqualTo(ErrorCode.BAD_FILTER);
            assertThat(refusal.getMessage()).contains("position");
            return;
        }
        if (!text.isBlank()
                && text.length() < FilterParser.MAX_LENGTH - 5
                && text.split("(?i)\\(|not", -1).length < FilterParser.MAX_DEPTH - 2) {
            assertThat(Filter.parse("not (" + text).test(FilterTest.ANN)).isNotEqualTo(filter.test(FilterTest.ANN));
        }
    }
}
