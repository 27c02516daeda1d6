package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;
import kindred.tokenizers.Tokenizer;

/** Every Daitch-Mokotoff code. */
final class DaitchMokotoffMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define("DaitchMokotoffMatchToken", DaitchMokotoffMatchToken::new);

    @Override
    public Set<String> tokens(String value) {
        return value.isEmpty() ? Set.of() : Tokens.limited(Phonetic.DAITCH_MOKOTOFF.codes(value));
    }
}
