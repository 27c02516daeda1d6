package kindred.engine;

import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.text.TextNormalizer;
import kindred.model.config.BusinessConfiguration;
import kindred.model.lookup.Lookups;
import kindred.model.tenant.MatchingSettings;
import kindred.tokenizers.MatchClasses;

/** What a tenant's groups are compiled against. {@code emptyLayout} serves all entity types that it does not know. */
record Environment(
        BusinessConfiguration configuration,
        MatchingSettings settings,
        Lookups lookups,
        Dictionaries dictionaries,
        MatchClasses classes,
        Layout emptyLayout) {

    TextNormalizer normalizer() {
        return TextNormalizer.of(settings.stripDiacritics());
    }

    ClassFactory classFactory() {
        return new ClassFactory(classes, dictionaries, normalizer());
    }
}
