package kindred.cleansers.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextNormalizerTest {
    @Test
    void trimsEveryKindOfSpaceAndLowersCase() {
        assertThat(TextNormalizer.of(false).normalize((char) 0xa0 + "\t SÃO  Paulo" + (char) 0x3000))
                .isEqualTo("são  paulo");
    }

    @Test
    void composedAndDecomposedSpellingsAgree() {
        assertThat(TextNormalizer.of(false).normalize("Jose" + (char) 0x301)).isEqualTo("josé");
    }

    @Test
    void stripsAccentsButKeepsHangulWhole() {
        assertThat(TextNormalizer.of(true).normalize("Ångström İpek 김")).isEqualTo("angstrom ipek 김");
    }

    @Test
    void anAbsurdRunOfMarksIsSortedThirtyAtATime() {
        String above = Character.toString(0x305);
        String below = Character.toString(0x316);
        assertThat(TextNormalizer.of(false).normalize("q" + (above + below).repeat(4_500)))
                .isEqualTo("q" + (below.repeat(15) + above.repeat(15)).repeat(300));
    }
}
