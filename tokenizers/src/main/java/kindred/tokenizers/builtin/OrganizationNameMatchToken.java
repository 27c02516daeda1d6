package kindred.tokenizers.builtin;

import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Stemmer;

/** Organisation tokens over stems, with international noise. */
final class OrganizationNameMatchToken extends OrganizationTokens {
    static final MatchClass<?> CLASS = KIND.define(
                    "OrganizationNameMatchToken", (parameters, context) -> new OrganizationNameMatchToken(context))
            .withAliases("ComplexOrganizationNameMatchToken");

    private OrganizationNameMatchToken(ClassContext context) {
        super("internationalOrganizationName", context);
    }

    @Override
    String reduce(String word) {
        return Stemmer.stem(word);
    }

    @Override
    boolean wordsStandAlone(int tellingWords, boolean hadNoise) {
        return !hadNoise || tellingWords == 1;
    }
}
