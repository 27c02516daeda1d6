package kindred.tokenizers;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import kindred.cleansers.plugin.ClassCatalog;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.MatchClassProvider;

/** Loads a plug-in directory. Its jars share one class loader, so a plug-in's libraries may lie beside it. */
final class Plugins {
    private Plugins() {}

    static ClassCatalog addTo(ClassCatalog catalog, Path directory) {
        // The parent is the loader of the interfaces: under Quarkus, neither the system nor the context loader need be.
        ClassLoader loader = new URLClassLoader("kindred-plugins", jars(directory), Plugins.class.getClassLoader());
        ClassCatalog all = catalog;
        String source = directory.toString();
        try {
            for (var provider : ServiceLoader.load(MatchClassProvider.class, loader).stream()
                    .toList()) {
                if (provider.type().getClassLoader() == loader) {
                    source = provider.type()
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .getPath();
                    List<MatchClass<?>> classes = new ArrayList<>(all.all());
                    classes.addAll(provider.get().classes());
                    all = new ClassCatalog(classes);
                }
            }
        } catch (RuntimeException | ServiceConfigurationError | LinkageError e) {
            throw new PluginException("Cannot load the plug-in in " + source + ": " + e.getMessage(), e);
        }
        return all;
    }

    private static URL[] jars(Path directory) {
        List<URL> urls = new ArrayList<>();
        Path current = directory;
        try (Stream<Path> files = Files.list(directory)) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                current = jar;
                new JarFile(jar.toFile()).close();
                urls.add(jar.toUri().toURL());
            }
        } catch (IOException e) {
            throw new PluginException("Cannot read " + current + ": " + e, e);
        }
        return urls.toArray(URL[]::new);
    }
}
