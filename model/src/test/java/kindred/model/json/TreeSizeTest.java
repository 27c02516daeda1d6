package kindred.model.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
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

    @Test
    void anArrayMayPassTheLimitOfAnItemButNoItemAndNoOtherValueMay() {
        TreeSize size = new TreeSize(10 << 20, 1 << 20);
        String item = "[" + "{},".repeat(3_000) + "1]";

        assertThat(check(size, "[" + (item + ",").repeat(10) + "1]")).isNull();
        assertThat(check(size, "[" + (item + ",").repeat(30) + "1]")).hasMessageContaining("10 MB");
        assertThat(check(size, "[[" + (item + ",").repeat(3) + "1]]")).hasMessageContaining("1 MB");
        assertThat(check(size, "{\"a\":%1$s,\"b\":%1$s,\"c\":%1$s}".formatted(item)))
                .hasMessageContaining("1 MB");
    }

    @Test
    void itemsComeInOrderAFewAtATimeAndFaultsAreNamedAsInAWholeTree() {
        byte[] body = ("[null," + ("{\"a\":\"" + "x".repeat(300_000) + "\"},").repeat(8) + "0.10,[]]").getBytes(UTF_8);
        List<List<JsonNode>> parts = new ArrayList<>();

        assertThat(Json.readItems(body, parts::add)).isTrue();
        assertThat(parts).map(List::size).containsExactly(5, 4, 2);
        assertThat(parts.stream().flatMap(List::stream)).containsExactlyElementsOf(Json.read(body));
        assertThat(Json.readItems("{}".getBytes(UTF_8), parts::add)).isFalse();
        for (String text : List.of("", "[", "[{},", "[1,]", "[1}", "[{\"a\":1,\"a\":2}]", "[] 1", "[".repeat(200))) {
            byte[] bad = text.getBytes(UTF_8);
            assertThat(catchThrowableOfType(Refusal.class, () -> Json.readItems(bad, items -> {})))
                    .hasMessage(catchThrowableOfType(Refusal.class, () -> Json.read(bad))
                            .getMessage());
        }
    }

    @Test
    void aDocumentThatIsKeptMayTakeLessThanABody() {
        byte[] document = ("[" + "{},".repeat((int) (TreeSize.KEPT.limit() / 160)) + "{}]").getBytes(UTF_8);

        assertThat(check(TreeSize.FOR_THIS_HEAP, new String(document, UTF_8))).isNull();
        assertThat(catchThrowableOfType(Refusal.class, () -> Json.checkKeepable(document)))
                .hasMessageContaining("a tenth of the server's memory");
    }

    private Refusal check(String text) {
        return check(megabyte, text);
    }

    private static Refusal check(TreeSize size, String text) {
        return catchThrowableOfType(Refusal.class, () -> size.check(Json.MAPPER.createParser(text), text.length()));
    }
}
