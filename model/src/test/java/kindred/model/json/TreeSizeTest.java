package kindred.model.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.junit.jupiter.api.Test;

class TreeSizeTest {
    private final TreeSize megabyte = new TreeSize(1 << 20);

    @Test
    void manySmallValuesAreRefusedWhereOneLongOnePasses() {
        for (String value : List.of("{}", "[]", "0", "\"\"", "0.1")) {
            String text = "[" + (value + ",").repeat(50_000) + "1]";
            assertThat(megabyte.mayBePassedBy(text.length())).isTrue();
            assertThat(check(text).code()).isEqualTo(ErrorCode.BODY_TOO_LARGE);
        }
        assertThat(check("[\"" + "{},".repeat(300_000) + "\"]")).isNull();
    }

    @Test
    void malformedTextIsLeftForTheReaderToName() {
        assertThat(check("[1,," + "{},".repeat(50_000))).isNull();
        assertThat(check("[1] " + "{}".repeat(50_000))).isNull();
    }

    private Refusal check(String text) {
        return catchThrowableOfType(Refusal.class, () -> megabyte.check(Json.MAPPER.createParser(text), text.length()));
    }
}
