package kindred.api;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private record Part(String module, String root) {
        String packages() {
            return "kindred." + root + "..";
        }
    }

    private static final List<Part> ORDER = List.of(
            new Part("model", "model"),
            new Part("cleansers", "cleansers"),
            new Part("comparators", "comparators"),
            new Part("tokenizers", "tokenizers"),
            new Part("match-engine", "engine"),
            new Part("learning", "learning"),
            new Part("files", "files"),
            new Part("tenants", "tenants"),
            new Part("config-service", "config"),
            new Part("entity-store", "store"),
            new Part("pipeline", "pipeline"),
            new Part("events", "events"),
            new Part("embedded", "embedded"),
            new Part("cli", "cli"),
            new Part("api", "api"));
    private static final List<Part> PLAIN = ORDER.subList(0, ORDER.indexOf(new Part("tenants", "tenants")));
    private static final Path ROOT = Path.of(System.getProperty("kindred.root"));
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPaths(ORDER.stream().map(ArchitectureTest::classes).toList());

    @Test
    void everyModuleOfTheBuildIsCheckedAndKeepsToItsPackage() throws IOException {
        List<String> built = modules().stream()
                // The console has no Java.
                .filter(module -> !module.equals("console"))
                // The benchmarks are no part of the product: they drive it from outside.
                .filter(module -> !module.equals("benchmarks"))
                .filter(module -> !module.equals("lint"))
                .toList();
        assertThat(ORDER).extracting(Part::module).isEqualTo(built);
        // A build of a few modules leaves the others uncompiled.
        for (Part part :
                ORDER.stream().filter(part -> Files.exists(classes(part))).toList()) {
            assertThat(CLASSES.stream().filter(type -> isIn(type, part)).map(JavaClass::getName))
                    .as(part.module())
                    .isNotEmpty()
                    .allMatch(name -> name.startsWith("kindred." + part.root() + "."));
        }
    }

    @Test
    void theLintModuleHasTheSourcesOfEveryModuleThatLeavesErrorProneToIt() throws IOException {
        List<String> left = new ArrayList<>();
        for (String module : modules()) {
            if (Files.readString(ROOT.resolve(module).resolve("pom.xml")).contains("<errorprone.here>")) {
                left.addAll(List.of(module + "/src/main/java", module + "/src/test/java"));
            }
        }
        assertThat(found("lint/pom.xml", "/\\.\\./(.+)</root>")).isNotEmpty().containsExactlyInAnyOrderElementsOf(left);
    }

    @Test
    void aModuleDependsOnlyOnThoseAboveIt() {
        for (int below = 1; below < ORDER.size(); below++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, below)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(ORDER.get(below).packages())
                    .check(CLASSES);
        }
    }

    @Test
    void thePlainModulesKnowNoFrameworkDatabaseOrBroker() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(PLAIN))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "io.vertx..",
                        "jakarta..",
                        "org.eclipse.microprofile..",
                        "org.hibernate..",
                        "java.sql..",
                        "javax.sql..",
                        "org.postgresql..",
                        "org.apache.kafka..")
                .check(CLASSES);
    }

    @Test
    void onlyTheStoreRunsSqlOnTenantData() {
        // No exception reads a table: one checks privileges before the start, the others take advisory locks.
        noClasses()
                .that()
                .resideOutsideOfPackage("kindred.store..")
                .and()
                .doNotHaveFullyQualifiedName("kindred.cli.Preflight")
                .and()
                .doNotHaveFullyQualifiedName("kindred.tenants.LifecycleLock")
                .and()
                .doNotHaveFullyQualifiedName("kindred.tenants.RestoreClaim")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.sql\\.(\\w*Statement|ResultSet)|org\\.postgresql\\.copy\\..*")
                .check(CLASSES);
    }

    @Test
    void onlyTheControlModulesUseHibernateAndTheReactiveClient() {
        noClasses()
                .that()
                .resideOutsideOfPackages("kindred.tenants..", "kindred.config..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.hibernate..", "jakarta.persistence..", "io.vertx..sqlclient..")
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
                        .map(JavaClass::getPackageName)
                        .distinct())
                .isEmpty();
    }

    @Test
    void namesSayWhatAThingIs() {
        noClasses()
                .should()
                .haveNameMatching(".*(Svc|Helpers?|Utils?|Manager|Impl)")
                .check(CLASSES);
        noClasses()
                .should()
                .resideInAnyPackage("..dto..", "..service..", "..util..", "..utils..", "..impl..")
                .check(CLASSES);
    }

    private static List<String> modules() throws IOException {
        return found("pom.xml", "<module>(.+)</module>");
    }

    private static List<String> found(String file, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(ROOT.resolve(file)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static boolean isIn(JavaClass type, Part part) {
        return Path.of(type.getSource().orElseThrow().getUri()).startsWith(classes(part));
    }

    private static Path classes(Part part) {
        return ROOT.resolve(part.module()).resolve("target/classes");
    }

    private static String[] packages(List<Part> parts) {
        return parts.stream().map(Part::packages).toArray(String[]::new);
    }
}
