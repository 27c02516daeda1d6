package kindred.comparators.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.apache.commons.text.similarity.JaroWinklerSimilarity;
import org.junit.jupiter.api.Test;

class JaroWinklerTest {
    @Test
    void agreesWithCommonsTextToTheLastBit() {
        Random random = new Random(11);
        for (int i = 0; i < 20_000; i++) {
            int longest = i % 10 == 0 ? 70 : 12;
            String first = text(random, longest);
            String second = first.substring(0, random.nextInt(first.length() + 1) / 2) + text(random, longest);

            assertThat(JaroWinkler.similarity(first, second))
                    .as("%s, %s", first, second)
                    .isEqualTo(new JaroWinklerSimilarity().apply(first, second));
        }
    }

    private static String text(Random random, int longest) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(longest), 0, 6).forEach(letter -> text.append("abcdéж".charAt(letter)));
        return text.toString();
    }
}
