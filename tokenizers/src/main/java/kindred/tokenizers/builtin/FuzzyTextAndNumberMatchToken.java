package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;
import kindred.cleansers.text.Words;
import kindred.tokenizers.Tokenizer;

/** Keys that survive common misspellings: the sound, the letter key and, for a longer text, each of its ends. */
final class FuzzyTextAndNumberMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define("FuzzyTextAndNumberMatchToken", FuzzyTextAndNumberMatchToken::new);

    private static final int END = 4;

    @Override
    public Set<String> tokens(String value) {
        return of(Words.lettersAndDigits(value));
    }

    static Set<String> of(String text) {
        String sound = Phonetic.FULL_METAPHONE.code(Words.letters(text)) + Words.digits(text);
        if (text.codePointCount(0, text.length()) < 2 * END) {
            return Tokens.of(sound, Tokens.letterKey(text));
        }
        return Tokens.of(
                sound,
                Tokens.letterKey(text),
                text.substring(0, text.offsetByCodePoints(0, END)) + "*",
                "*" + text.substring(text.offsetByCodePoints(text.length(), -END)));
    }
}
