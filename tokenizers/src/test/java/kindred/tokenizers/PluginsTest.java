package kindred.tokenizers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.MatchClassProvider;
import kindred.comparators.ValueComparator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
    private static final Path EXAMPLE = Manual.ROOT.resolve("examples/plugin");
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String SERVICES = "META-INF/services/" + MatchClassProvider.class.getName();

    @TempDir
    static Path build;

    @TempDir
    Path plugins;

    @BeforeAll
    static void buildTheExample() {
        run(
                "javac",
                "-proc:none",
                "-cp",
                CLASS_PATH,
                "-d",
                build + "/classes",
                EXAMPLE + "/src/example/ExampleClasses.java",
                EXAMPLE + "/src/example/PrefixComparator.java");
        run(
                "jar",
                "-c",
                "-f",
                build + "/example.jar",
                "-C",
                build + "/classes",
                ".",
                "-C",
                EXAMPLE + "/resources",
                ".");
    }

    @Test
    void theExampleAddsAComparatorATokenClassAndACleanser() throws IOException {
        install("example.jar");
        Files.writeString(plugins.resolve("notes.txt"), "not a jar");
        jar("library.jar", "library.properties", "");
        Classes classes = new Classes(MatchClasses.builtIn().withPlugins(plugins), Map.of(), false);

        assertThat(classes.comparator("example.PrefixComparator", "").matches("30301", "30301-1234"))
                .isTrue();
        assertThat(classes.comparator("PrefixComparator", "").matches("30301", "30302"))
                .isFalse();
        assertThat(classes.defaultTokenizer("PrefixComparator", "'length':3").apply("30301"))
                .containsExactly("303");
        assertThat(classes.cleanse("LeadingZerosCleanser", "'keepOriginalValue':true", "007"))
                .containsExactly("7", "007");
        assertThat(classes.comparator("CustomComparator", "'groups':{'className':'PrefixComparator'}")
                        .matches("x 30301", "30301-1"))
                .isTrue();
        assertThat(MatchClasses.builtIn().catalog().find("PrefixComparator")).isEmpty();
    }

    /** As under Quarkus, where the application's classes are not those of the system or the context class loader. */
    @Test
    void plugInsSeeTheInterfacesOfTheLoaderThatHoldsKindred() throws Exception {
        install("example.jar");
        List<URL> path = new ArrayList<>();
        for (String entry : CLASS_PATH.split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader application =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Class<?> registry = application.loadClass(MatchClasses.class.getName());
            Object loaded = registry.getMethod("withPlugins", Path.class)
                    .invoke(registry.getMethod("builtIn").invoke(null), plugins);
            Object catalog = registry.getMethod("catalog").invoke(loaded);
            assertThat(catalog.getClass().getMethod("all").invoke(catalog).toString())
                    .contains("PrefixComparator", "SoundexComparator");
        }
    }

    @Test
    void twoPlugInsMayNotShareAName() throws IOException {
        install("example-1.jar");
        install("example-2.jar");
        assertRefused("example-2.jar", "the name 'PrefixComparator' is already taken");
    }

    @Test
    void aBuiltInNameMayNotBeTaken() throws IOException {
        jar("clash.jar", SERVICES, Clash.class.getName());
        assertRefused("clash.jar", "the name 'SoundexComparator' is already taken by a comparator");
    }

    @Test
    void aDefaultTokenClassMustExist() throws IOException {
        jar("dangling.jar", SERVICES, Dangling.class.getName());
        assertRefused("dangling.jar", "there is no token class 'EmailToken'", "'EmailMatchToken'");
    }

    @Test
    void aMissingProviderIsLaidAtItsOwnJar() throws IOException {
        install("example.jar");
        jar("incomplete.jar", SERVICES, "example.Absent");
        assertRefused("incomplete.jar", "example.Absent not found");
    }

    @Test
    void aMissingClassIsNamed() throws IOException {
        run(
                "jar",
                "-c",
                "-f",
                plugins + "/partial.jar",
                "-C",
                build + "/classes",
                "example/ExampleClasses.class",
                "-C",
                EXAMPLE + "/resources",
                ".");
        assertRefused("partial.jar", "PrefixComparator");
    }

    @Test
    void aDamagedJarIsNamed() throws IOException {
        Files.writeString(plugins.resolve("broken.jar"), "half a download");
        assertRefused("broken.jar", "not a readable jar");
    }

    @Test
    void theDirectoryMustExist() {
        assertThatThrownBy(() -> MatchClasses.builtIn().withPlugins(plugins.resolve("absent")))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("absent is not a directory");
    }

    public static final class Clash implements MatchClassProvider {
        @Override
        public List<MatchClass<?>> classes() {
            return List.of(Tokenizer.KIND.define("SoundexComparator", () -> Set::of));
        }
    }

    public static final class Dangling implements MatchClassProvider {
        @Override
        public List<MatchClass<?>> classes() {
            var email = MatchClasses.builtIn().get(ValueComparator.KIND, "EmailComparator");
            return List.of(
                    ValueComparator.KIND.define("MailComparator", email::create).withTokenClass("EmailToken"));
        }
    }

    private void assertRefused(String... parts) {
        assertThatThrownBy(() -> MatchClasses.builtIn().withPlugins(plugins))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll(parts);
    }

    private void install(String name) throws IOException {
        Files.copy(build.resolve("example.jar"), plugins.resolve(name));
    }

    private void jar(String name, String entry, String content) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(plugins.resolve(name)))) {
            jar.putNextEntry(new JarEntry(entry));
            jar.write(content.getBytes(UTF_8));
        }
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
