package kindred.cleansers.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.codec.language.Soundex;
import org.junit.jupiter.api.Test;

class PlainSoundexTest {
    @Test
    void itAgreesWithCommonsCodec() {
        Random dice = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            String letters = i % 2 == 0 ? "abcdefghijklmnopqrstuvwxyz" : "ahwybpcs";
            String word = dice.ints(1 + dice.nextInt(9), 0, letters.length())
                    .mapToObj(place -> letters.substring(place, place + 1))
                    .collect(Collectors.joining());
            assertThat(PlainSoundex.of(word)).as(word).isEqualTo(Soundex.US_ENGLISH.soundex(word));
        }
    }

    @Test
    void itLeavesAllOtherTextAlone() {
        assertThat(List.of("", "Smith", "o'neil", "van dyke", "müller", "r2", "a`", "a{"))
                .allMatch(text -> PlainSoundex.of(text) == null);
    }
}
