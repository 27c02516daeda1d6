package kindred.comparators.builtin;

import java.util.List;
import java.util.Optional;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.words.WordGroup;
import kindred.comparators.ValueComparator;

/** Cuts both values into the same groups of words and has each group compared by a class of its own. All must agree. */
final class CustomComparator implements ValueComparator<List<Optional<Object>>> {
    static final MatchClass<?> CLASS = KIND.define("CustomComparator", CustomComparator::new)
            .withKeys("groups", WordGroup.keys())
            .withTokenClass("CustomMatchToken", CustomComparator::tokenParameters);

    private static final String DEFAULT_CLASS = "BasicStringComparator";

    private final List<Group> groups;

    private record Group(WordGroup words, ValueComparator<Object> inner, boolean acceptOne, boolean acceptBoth) {
        static Group of(Parameters settings, ClassContext context) {
            var inner = context.classes().get(KIND, settings.word("className").orElse(DEFAULT_CLASS));
            // Reltio stops sorting when sortWords has any value, true included.
            WordGroup words = new WordGroup(settings, inner, !settings.has("sortWords"), context);
            return new Group(
                    words,
                    ValueComparator.erased(inner.create(words.innerParameters(), context)),
                    settings.flag("acceptMissingOneOf", false),
                    settings.flag("acceptMissingBoth", false));
        }

        Optional<Object> prepare(String value) {
            String part = words.extract(value);
            return part.isEmpty() ? Optional.empty() : Optional.ofNullable(inner.prepare(part));
        }

        boolean matches(Optional<Object> first, Optional<Object> second) {
            if (first.isPresent() && second.isPresent()) {
                return inner.matches(first.get(), second.get());
            }
            return (first.isEmpty() && second.isEmpty()) ? acceptBoth : acceptOne;
        }

        double relevance(Optional<Object> first, Optional<Object> second) {
            if (first.isPresent() && second.isPresent()) {
                return inner.relevance(first.get(), second.get());
            }
            return matches(first, second) ? 1 : 0;
        }
    }

    private CustomComparator(Parameters parameters, ClassContext context) {
        groups = WordGroup.settings(parameters).stream()
                .map(group -> Group.of(group, context))
                .toList();
    }

    @Override
    public List<Optional<Object>> prepare(String value) {
        return groups.stream().map(group -> group.prepare(value)).toList();
    }

    @Override
    public boolean matches(List<Optional<Object>> first, List<Optional<Object>> second) {
        for (int i = 0; i < groups.size(); i++) {
            if (!groups.get(i).matches(first.get(i), second.get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double relevance(List<Optional<Object>> first, List<Optional<Object>> second) {
        double sum = 0;
        for (int i = 0; i < groups.size(); i++) {
            sum += groups.get(i).relevance(first.get(i), second.get(i));
        }
        return sum / groups.size();
    }

    /** The same groups for tokens, less those that one side may lack: with them, such a pair would share no token. */
    private static Parameters tokenParameters(Parameters given) {
        List<Parameters> all = WordGroup.settings(given);
        List<Parameters> needed = all.stream()
                .filter(group -> !group.flag("acceptMissingOneOf", false))
                .toList();
        return Parameters.NONE.with(
                "groups",
                (needed.isEmpty() ? all : needed)
                        .stream()
                                .map(group -> group.without(List.of("className", "sortWords"))
                                        .with(
                                                "comparatorClassName",
                                                group.word("className").orElse(DEFAULT_CLASS))
                                        .with("acceptEmpty", group.flag("acceptMissingBoth", false)))
                                .toList());
    }
}
