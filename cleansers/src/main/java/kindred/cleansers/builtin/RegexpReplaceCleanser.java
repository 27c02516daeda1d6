package kindred.cleansers.builtin;

import java.util.ArrayList;
import java.util.List;
import kindred.cleansers.MatchCleanser;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.regex.Replacement;
import kindred.cleansers.regex.StepBudget;

/** Runs replacements in order, each on the result of the last: first a dictionary's lines, then the inline items. */
final class RegexpReplaceCleanser implements MatchCleanser {
    static final MatchClass<?> CLASS = KIND.define("RegexpReplaceCleanser", RegexpReplaceCleanser::new)
            .withParameters("dictionary", "dictionaryItems");

    private final List<Replacement> replacements = new ArrayList<>();

    private RegexpReplaceCleanser(Parameters parameters, ClassContext context) {
        parameters
                .word("dictionary")
                .ifPresent(name -> replacements.addAll(
                        context.dictionary(name, ReplacementList.class, "lines", ReplacementList::ofLines)
                                .reported(name, context)));
        replacements.addAll(
                ReplacementList.ofItems(parameters.list("dictionaryItems")).reported("dictionaryItems", context));
    }

    @Override
    public List<String> cleanse(String value) {
        StepBudget budget = new StepBudget(value, replacements.size());
        String result = value;
        for (Replacement replacement : replacements) {
            result = replacement.apply(result, budget);
        }
        return result.isEmpty() ? List.of() : List.of(result);
    }
}
