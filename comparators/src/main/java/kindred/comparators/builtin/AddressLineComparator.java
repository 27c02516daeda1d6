package kindred.comparators.builtin;

import java.util.List;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Words;
import kindred.cleansers.value.PostOfficeBox;
import kindred.cleansers.words.NoiseWords;

/** The same PO box, or 60% of the street's words. House numbers and units play no part. */
final class AddressLineComparator extends SharedWordsComparator {
    static final MatchClass<?> CLASS = KIND.define(
                    "AddressLineComparator", (parameters, context) -> new AddressLineComparator(context))
            .withTokenClass("AddressLineMatchToken");

    private final NoiseWords noise;

    private AddressLineComparator(ClassContext context) {
        noise = NoiseWords.named("addressLine", context);
    }

    @Override
    public WordSet prepare(String value) {
        // A box is one word with hyphens in it, so it equals the same box and no word of a street.
        String box = PostOfficeBox.read(value);
        return new WordSet(value, box != null ? List.of(box) : noise.reduce(Words.letterRuns(value)));
    }
}
