package kindred.comparators.builtin;

import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Words;
import kindred.cleansers.words.NoiseWords;

/** 60% of the words are shared, English legal forms aside. */
final class BasicTokenizedOrganizationNameComparator extends SharedWordsComparator {
    static final MatchClass<?> CLASS = KIND.define(
                    "BasicTokenizedOrganizationNameComparator",
                    (parameters, context) -> new BasicTokenizedOrganizationNameComparator(context))
            .withAliases("PharmacyOrganizationNameComparator")
            .withTokenClass("BasicTokenizedOrganizationNameMatchToken");

    private final NoiseWords noise;

    private BasicTokenizedOrganizationNameComparator(ClassContext context) {
        noise = NoiseWords.named("organizationName", context);
    }

    @Override
    public WordSet prepare(String value) {
        return new WordSet(value, noise.reduce(Words.of(value)));
    }
}
