package kindred.cleansers.words;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import kindred.cleansers.plugin.ClassContext;

/** Words that say little about identity, such as "inc" or "street". */
public final class NoiseWords {
    public static final NoiseWords NONE = new NoiseWords(Set.of());

    private final Set<String> words;

    private NoiseWords(Set<String> words) {
        this.words = words;
    }

    public static NoiseWords named(String dictionary, ClassContext context) {
        return named(dictionary, context, "plain", UnaryOperator.identity());
    }

    /** The dictionary with its entries put into {@code form}, which {@code formName} identifies. */
    public static NoiseWords named(
            String dictionary, ClassContext context, String formName, UnaryOperator<String> form) {
        return context.dictionary(
                dictionary,
                NoiseWords.class,
                formName,
                text -> new NoiseWords(text.lines()
                        .map(context.normalizer()::normalize)
                        .map(form)
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.toCollection(HashSet::new))));
    }

    public boolean contains(String word) {
        return words.contains(word);
    }

    public List<String> removeFrom(List<String> all) {
        List<String> rest = new ArrayList<>(all);
        rest.removeIf(words::contains);
        return rest;
    }

    /** As {@link #removeFrom}, but keeps all words if all are noise. */
    public List<String> reduce(List<String> all) {
        List<String> rest = removeFrom(all);
        return rest.isEmpty() ? all : rest;
    }
}
