package kindred.cleansers.builtin;

import java.util.List;
import kindred.cleansers.MatchCleanser;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.words.Transliteration;

/** Rewrites a value in another script, by default the Latin one. */
final class TransliterateCleanser implements MatchCleanser {
    static final MatchClass<?> CLASS = KIND.define(
                    "TransliterateCleanser", (parameters, context) -> new TransliterateCleanser(parameters))
            .withParameters("transliteratorCommand");

    private final Transliteration transliteration;

    private TransliterateCleanser(Parameters parameters) {
        transliteration = new Transliteration(parameters, "transliteratorCommand");
    }

    @Override
    public List<String> cleanse(String value) {
        return List.of(transliteration.apply(value));
    }
}
