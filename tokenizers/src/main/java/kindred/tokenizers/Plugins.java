package kindred.tokenizers;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.plugin.ClassCatalog;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.ClassKind;
import kindred.cleansers.plugin.DictionaryListener;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.MatchClassProvider;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.UnknownClassException;
import kindred.cleansers.text.TextNormalizer;
import kindred.comparators.MultiComparator;

/** Loads a plug-in directory. Its jars share one class loader, so a plug-in's libraries may lie beside it. */
final class Plugins {
    private Plugins() {}

    static ClassCatalog addTo(ClassCatalog catalog, Path directory) {
        List<Path> jars = jars(directory);
        // The parent is the loader of the interfaces: under Quarkus, neither the system nor the context loader need be.
        ClassLoader shared = new URLClassLoader(
                "kindred-plugins",
                jars.stream().map(Plugins::checked).toArray(URL[]::new),
                Plugins.class.getClassLoader());
        ClassCatalog all = catalog;
        Map<MatchClass<?>, Path> origins = new LinkedHashMap<>();
        for (Path jar : jars) {
            try (URLClassLoader own = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
                List<MatchClass<?>> classes = new ArrayList<>();
                ServiceLoader.load(MatchClassProvider.class, declaredIn(own, shared))
                        .forEach(provider -> classes.addAll(provider.classes()));
                classes.forEach(declared -> origins.put(declared, jar));
                classes.addAll(0, all.all());
                all = new ClassCatalog(classes);
            } catch (IOException | RuntimeException | ServiceConfigurationError | LinkageError e) {
                throw failure(jar, e);
            }
        }
        for (var origin : origins.entrySet()) {
            try {
                checkTokenClass(origin.getKey(), all);
                checkLinkage(origin.getKey(), all);
            } catch (UnknownClassException | LinkageError e) {
                throw failure(origin.getValue(), e);
            }
        }
        return all;
    }

    /** Shows one jar's service files only, so that a fault is laid at the right jar's door. */
    private static ClassLoader declaredIn(URLClassLoader jar, ClassLoader classes) {
        return new ClassLoader(classes) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                return jar.findResources(name);
            }
        };
    }

    private static void checkTokenClass(MatchClass<?> declared, ClassCatalog all) {
        ClassKind<?> kind = declared.kind() == MultiComparator.KIND ? MultiTokenizer.KIND : Tokenizer.KIND;
        declared.defaultTokenClass().ifPresent(name -> all.get(kind, name));
    }

    /** Builds the class once, so that a missing library shows at start and not when a tenant first names the class. */
    private static void checkLinkage(MatchClass<?> declared, ClassCatalog all) {
        DictionaryListener deaf = new DictionaryListener() {
            @Override
            public void missing(String dictionary) {}

            @Override
            public void badLine(String dictionary, int line, String fault) {}
        };
        try {
            declared.create(
                    Parameters.NONE,
                    new ClassContext(all, Dictionaries.BUILT_IN, TextNormalizer.KEEP_DIACRITICS, deaf));
        } catch (RuntimeException expected) {
            // A class may well need parameters.
        }
    }

    private static List<Path> jars(Path directory) {
        if (!Files.isDirectory(directory)) {
            throw new PluginException("The plug-in directory " + directory + " is not a directory", null);
        }
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new PluginException("Cannot read the plug-in directory " + directory + ": " + e, e);
        }
    }

    /** A class loader passes over a damaged jar in silence. */
    private static URL checked(Path jar) {
        try {
            new JarFile(jar.toFile()).close();
            return jar.toUri().toURL();
        } catch (IOException e) {
            throw new PluginException(
                    "Cannot load the plug-in " + jar + ": it is not a readable jar (" + e.getMessage() + ")", e);
        }
    }

    private static PluginException failure(Path jar, Throwable fault) {
        String reason =
                (fault instanceof LinkageError || fault.getMessage() == null) ? fault.toString() : fault.getMessage();
        String cause = fault.getCause() == null ? "" : " (" + fault.getCause() + ")";
        return new PluginException("Cannot load the plug-in " + jar + ": " + reason + cause, fault);
    }
}
