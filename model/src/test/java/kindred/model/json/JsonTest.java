package kindred.model.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kindred.model.Shop.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                        | it is empty
            {"a":"secret              | it ends too early
            {"a":secret}              | unexpected text
            {"secret":1,"secret":2}   | an object repeats a key
            {} ["secret"]             | more follows the first value
            [1e99999999999999]        | line 1
            """)
    void namesPlaceAndCauseButNoContent(String body, String cause) {
        assertThat(refusal(() -> Json.read(body.getBytes(UTF_8))))
                .startsWith("150 The body is not valid JSON at line 1, column ")
                .contains(cause)
                .doesNotContain("secret");
    }

    @Test
    void refusesDeepNestingAndBrokenEncodings() {
        assertThat(refusal(() -> Json.read("[".repeat(100_000)))).contains("128 levels");
        assertThat(refusal(() -> Json.read(new byte[] {'"', (byte) 0xff, '"'}))).startsWith("150");
        assertThat(refusal(() -> Json.read(new byte[] {0, 0, (byte) 0xff, (byte) 0xfe})))
                .startsWith("150");
    }

    @Test
    void keepsEveryDigitAndEveryCharacter() {
        String text = "[0.10000000000000000000000010,123456789012345678901234567890,\"a\\u0000\\uD800b\"]";
        assertThat(new String(Json.write(Json.read(text.getBytes(UTF_8))), UTF_8))
                .isEqualTo(text);
    }

    @Test
    void aLegacyEncodingIsNamedAsTheCause() {
        assertThatThrownBy(() -> Json.read("[\"Müller\"]".getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageEndingWith("it is not UTF-8; save it in that encoding");
    }
}
