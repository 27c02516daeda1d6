package kindred.tokenizers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.plugin.ClassCatalog;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.ClassKind;
import kindred.cleansers.plugin.DictionaryListener;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.MatchClassProvider;
import kindred.cleansers.text.TextNormalizer;

/** The registry of all comparators, token classes and match cleansers. Immutable and thread-safe. */
public final class MatchClasses {
    private static final MatchClasses BUILT_IN = load();

    private final ClassCatalog catalog;

    private MatchClasses(ClassCatalog catalog) {
        this.catalog = catalog;
    }

    private static MatchClasses load() {
        List<MatchClass<?>> classes = new ArrayList<>();
        ServiceLoader.load(MatchClassProvider.class, MatchClasses.class.getClassLoader())
                .forEach(provider -> classes.addAll(provider.classes()));
        return new MatchClasses(new ClassCatalog(classes));
    }

    public static MatchClasses builtIn() {
        return BUILT_IN;
    }

    /** These classes and those of every jar in {@code directory}. Throws {@link PluginException}. */
    public MatchClasses withPlugins(Path directory) {
        return new MatchClasses(Plugins.addTo(catalog, directory));
    }

    /** Throws {@link kindred.cleansers.plugin.UnknownClassException} unless the name stands for a class of this kind. */
    public <T> MatchClass<T> get(ClassKind<T> kind, String name) {
        return catalog.get(kind, name);
    }

    /** For listing classes, and for finding one whose kind is not known. */
    public ClassCatalog catalog() {
        return catalog;
    }

    /** The context in which to build classes for an exact operator. */
    public ClassContext context(Dictionaries dictionaries, TextNormalizer normalizer, DictionaryListener listener) {
        return new ClassContext(catalog, dictionaries, normalizer, listener);
    }
}
