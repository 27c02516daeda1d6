package kindred.tokenizers.builtin;

import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;

/** Organisation tokens over whole words, with the short English noise list. */
final class BasicTokenizedOrganizationNameMatchToken extends OrganizationTokens {
    static final MatchClass<?> CLASS = KIND.define(
                    "BasicTokenizedOrganizationNameMatchToken",
                    (parameters, context) -> new BasicTokenizedOrganizationNameMatchToken(context))
            .withAliases("PharmacyOrganizationNameMatchToken");

    private BasicTokenizedOrganizationNameMatchToken(ClassContext context) {
        super("organizationName", context);
    }

    @Override
    String reduce(String word) {
        return word;
    }

    @Override
    boolean wordsStandAlone(int tellingWords, boolean hadNoise) {
        return tellingWords <= 2;
    }
}
