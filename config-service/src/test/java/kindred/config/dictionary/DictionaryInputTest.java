package kindred.config.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.junit.jupiter.api.Test;

class DictionaryInputTest {
    @Test
    void theLimitCountsCharactersAndNotBytes() {
        String longest = "é".repeat(10_000_000);
        assertThat(DictionaryInput.text(longest.getBytes(UTF_8)).length()).isEqualTo(longest.length());
        assertThatThrownBy(() -> DictionaryInput.text((longest + "a").getBytes(UTF_8)))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.OBJECT_TOO_LARGE));
    }
}
