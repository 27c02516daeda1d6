package kindred.cleansers.plugin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.text.TextNormalizer;

/** What a class may use while it is built, besides its parameters. Immutable. */
public final class ClassContext {
    private final ClassCatalog classes;
    private final Dictionaries dictionaries;
    private final TextNormalizer normalizer;
    private final DictionaryListener listener;
    private final boolean fuzzy;
    private final Map<ClassKind<?>, List<?>> members;

    /** A context for an exact operator. */
    public ClassContext(
            ClassCatalog classes, Dictionaries dictionaries, TextNormalizer normalizer, DictionaryListener listener) {
        this.classes = classes;
        this.dictionaries = dictionaries;
        this.normalizer = normalizer;
        this.listener = listener;
        this.fuzzy = false;
        this.members = Map.of();
    }

    private ClassContext(ClassContext base, boolean fuzzy, Map<ClassKind<?>, List<?>> members) {
        this.classes = base.classes;
        this.dictionaries = base.dictionaries;
        this.normalizer = base.normalizer;
        this.listener = base.listener;
        this.fuzzy = fuzzy;
        this.members = members;
    }

    public ClassContext withFuzzy(boolean fuzzyOperator) {
        return new ClassContext(this, fuzzyOperator, members);
    }

    /** For a multi class: its members' comparators or token classes, in the order of the tuple. */
    public <T> ClassContext withMembers(ClassKind<T> kind, List<? extends T> instances) {
        Map<ClassKind<?>, List<?>> all = new HashMap<>(members);
        all.put(kind, List.copyOf(instances));
        return new ClassContext(this, fuzzy, all);
    }

    /** True under {@code fuzzy} and {@code notFuzzySame}. */
    public boolean fuzzy() {
        return fuzzy;
    }

    @SuppressWarnings("unchecked") // withMembers pairs each kind with its own type.
    public <T> List<T> members(ClassKind<T> kind) {
        return (List<T>) members.getOrDefault(kind, List.of());
    }

    /** For classes that are built from other classes. */
    public ClassCatalog classes() {
        return classes;
    }

    /** The form in which values arrive, and so the form to give to dictionary entries. */
    public TextNormalizer normalizer() {
        return normalizer;
    }

    /** A dictionary's text. A missing one is reported and is empty. */
    public String dictionary(String nameOrUrl) {
        return dictionaries.text(nameOrUrl).orElseGet(() -> missing(nameOrUrl));
    }

    /** As {@link #dictionary(String)}, parsed once per {@code type} and {@code variant}: see {@link Dictionaries#parsed}. */
    public <T> T dictionary(String nameOrUrl, Class<T> type, Object variant, Function<String, T> parser) {
        return dictionaries
                .parsed(nameOrUrl, type, List.of(normalizer, variant), parser)
                .orElseGet(() -> parser.apply(missing(nameOrUrl)));
    }

    public void reportBadLine(String dictionary, int line, String fault) {
        listener.badLine(dictionary, line, fault);
    }

    private String missing(String nameOrUrl) {
        listener.missing(nameOrUrl);
        return "";
    }
}
