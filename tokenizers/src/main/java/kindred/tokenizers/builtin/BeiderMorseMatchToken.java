package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;
import kindred.tokenizers.Tokenizer;

/** Every Beider-Morse code, by the generic and approximate rules. */
final class BeiderMorseMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define("BeiderMorseMatchToken", BeiderMorseMatchToken::new);

    @Override
    public Set<String> tokens(String value) {
        return value.isEmpty() ? Set.of() : Tokens.limited(Phonetic.BEIDER_MORSE.codes(value));
    }
}
