package kindred.tokenizers.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Phonetic;
import kindred.cleansers.text.Words;
import kindred.cleansers.value.PostOfficeBox;
import kindred.cleansers.words.NoiseWords;
import kindred.tokenizers.Tokenizer;

/** A PO box in full, or a street's telling words without any number; under {@code fuzzy}, their Metaphone codes. */
final class AddressLineMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS =
            KIND.define("AddressLineMatchToken", (parameters, context) -> new AddressLineMatchToken(context));

    private final NoiseWords noise;
    private final boolean fuzzy;

    private AddressLineMatchToken(ClassContext context) {
        noise = NoiseWords.named("addressLine", context);
        fuzzy = context.fuzzy();
    }

    @Override
    public Set<String> tokens(String value) {
        String box = PostOfficeBox.read(value);
        if (box != null) {
            return Set.of(box);
        }
        List<String> all = Words.letterRuns(value);
        if (all.isEmpty()) {
            return Set.of("ZERO-ADDRESS");
        }
        List<String> words = new ArrayList<>(all);
        words.removeIf(word -> noise.contains(word) || word.codePointCount(0, word.length()) == 1);
        if (words.isEmpty()) {
            words.addAll(all);
        }
        if (fuzzy) {
            words.replaceAll(Phonetic.METAPHONE::code);
        }
        return Set.of(Tokens.phrase(words));
    }
}
