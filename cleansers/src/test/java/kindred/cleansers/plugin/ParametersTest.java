package kindred.cleansers.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParametersTest {
    @Test
    void textAndJsonSpellingsReadAlike() {
        Parameters parameters =
                Parameters.of(Map.of("A", " 0.5 ", "b", 0.5, "c", List.of("2.0"), "d", "TRUE", "e", ""));
        assertThat(parameters.number("a", 0, 1, 0)).isEqualTo(0.5);
        assertThat(parameters.number("B", 0, 1, 0)).isEqualTo(0.5);
        assertThat(parameters.integer("c", 0, 9, 0)).isEqualTo(2);
        assertThat(parameters.flag("d", false)).isTrue();
        assertThat(parameters.integer("e", 0, 9, 7)).isEqualTo(7);
    }

    @Test
    void anObjectMayBeWrittenInPieces() {
        Parameters parameters = Parameters.of(Map.of(
                "options",
                List.of(
                        Map.of("a", 1),
                        Map.of("key", "b", "value", 2),
                        Map.of("parameter", "c", "values", List.of(3)))));
        assertThat(parameters.nested("options"))
                .isEqualTo(Parameters.of(Map.of("a", "1", "b", "2", "c", List.of("3"))));
        assertThat(parameters.nested("absent")).isEqualTo(Parameters.NONE);
    }

    @Test
    void aBadValueSaysWhatItMustBe() {
        assertThatThrownBy(() -> Parameters.of(Map.of("size", "NaN")).integer("size", 1, 8, 2))
                .isInstanceOf(BadParameterException.class)
                .hasMessage("parameter 'size' must be a whole number from 1 to 8");
    }
}
