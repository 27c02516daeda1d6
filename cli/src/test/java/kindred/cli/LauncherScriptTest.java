package kindred.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real script in a small checkout, with stand-ins for java and mvn that say how they were called. */
class LauncherScriptTest {
    @TempDir
    Path root;

    private Path checkout;
    private Path bin;
    private Path script;
    private final Map<String, String> environment = new HashMap<>();

    private record Outcome(int code, String output) {}

    @BeforeEach
    void layOut() throws Exception {
        root = root.toRealPath();
        checkout = Files.createDirectory(root.resolve("my checkout"));
        script = checkout.resolve("kindred");
        Files.copy(Path.of(System.getProperty("kindred.root"), "kindred"), script, StandardCopyOption.COPY_ATTRIBUTES);
        Files.createFile(checkout.resolve("pom.xml"));
        Files.createFile(
                Files.createDirectories(checkout.resolve("api/src/main")).resolve("Main.java"));
        bin = Files.createDirectory(root.resolve("bin"));
        for (String tool : "sed grep find head tail tee touch mkdir rm dirname readlink uname".split(" ", -1)) {
            program(tool, "PATH=/usr/bin:/bin; exec " + tool + " \"$@\"");
        }
        program("java", """
                case $1 in
                  -version) echo "openjdk version \\"${JAVA:-17.0.9}\\" 2023-10-17" >&2 ;;
                  --list-modules) echo "${MODULES:-jdk.compiler@17}" ;;
                  *) echo "in $(pwd -P)"; printf '<%s>' "$@" ;;
                esac""");
        program("node", "echo ${NODE:-v22.13.0}");
        program("npm", "exit 0");
        program("mvn", """
                [ "$2" != --version ] || { echo "Apache Maven ${MAVEN:-3.9.9}"; exit; }
                echo '[INFO] Building kindred-api 1 [1/1]'
                mkdir -p api/target/quarkus-app && : >api/target/quarkus-app/quarkus-run.jar
                [ -z "$BROKEN" ] || { echo '[ERROR] no semicolon'; exit 1; }
                : >api/target/quarkus-artifact.properties
                printf "no line break at the end"; exit 0""");
    }

    @Test
    void buildsOnlyWhenTheSourcesHaveChanged() throws Exception {
        assertThat(run().output()).contains("building", "kindred-api 1 [1/1]", "<-jar>");
        assertThat(run().output()).doesNotContain("building").contains("<-jar>");

        age();
        Files.writeString(checkout.resolve("api/src/main/Main.java"), "changed");
        assertThat(run().output()).contains("building");

        age();
        assertThat(run().output()).doesNotContain("building");
        Files.delete(checkout.resolve("api/src/main/Main.java"));
        assertThat(run().output()).contains("building");

        Path lock = Files.createDirectory(checkout.resolve("console")).resolve("package-lock.json");
        age();
        Files.createFile(lock);
        assertThat(run().output()).contains("building");
    }

    @Test
    void aFailedBuildIsShownAndNeverRun() throws Exception {
        environment.put("BROKEN", "yes");
        for (int attempt = 0; attempt < 2; attempt++) {
            refuses("no semicolon", "target/build.log");
        }
    }

    @Test
    void worksThroughLinksFromAnyDirectoryAndPassesArgumentsWhole() throws Exception {
        Files.createSymbolicLink(bin.resolve("relative"), Path.of("../my checkout/kindred"));
        script = Files.createSymbolicLink(root.resolve("absolute"), bin.resolve("relative"));
        environment.put("KINDRED_JAVA_OPTS", "-Xmx1g *");

        assertThat(run("serve", "two words", "*").output())
                .contains("in " + root + "\n")
                .endsWith("<-Xmx1g><*><-jar><" + checkout + "/api/target/quarkus-app/quarkus-run.jar>"
                        + "<serve><two words><*>");
    }

    @Test
    void dedupeGetsAThroughputCollectorUnlessTheUserHasChosenOne() throws Exception {
        assertThat(run("dedupe").output())
                .contains("<-XX:+UseParallelGC>")
                .contains("<-XX:MaxRAMPercentage=70><-XX:InitialRAMPercentage=12><-XX:NewRatio=4>"
                        + "<-XX:MaxTenuringThreshold=0><-jar>");
        environment.put("KINDRED_JAVA_OPTS", "-XX:+UseZGC");
        assertThat(run("dedupe").output())
                .contains("<-XX:MaxRAMPercentage=70>", "<-XX:+UseZGC><-jar>")
                .doesNotContain("UseParallelGC");
    }

    @Test
    void theImagesServerExitsWithoutMemoryAndABackupBesideItTakesLittle() throws Exception {
        String exit = "<-XX:+ExitOnOutOfMemoryError>";
        environment.put("KINDRED_JAVA_OPTS", "-XX:MaxRAMPercentage=70");
        assertThat(run("serve").output()).doesNotContain(exit);

        Files.copy(
                Path.of(System.getProperty("kindred.root"), "docker/serve.options"), checkout.resolve("serve.options"));
        assertThat(run("serve").output()).contains(exit + "<-XX:MaxRAMPercentage=70>");
        assertThat(run("backup").output()).contains("<-Xmn16m>").doesNotContain(exit);
    }

    @Test
    void aDistributionNeedsNeitherMavenNorACompiler() throws Exception {
        Files.delete(checkout.resolve("pom.xml"));
        Files.delete(bin.resolve("mvn"));
        environment.put("MODULES", "java.base@17");
        refuses("neither the sources nor");

        Path jar =
                Files.createFile(Files.createDirectory(checkout.resolve("lib")).resolve("quarkus-run.jar"));
        assertThat(run().output()).endsWith("<-jar><" + jar + ">");
    }

    @Test
    void anEmptySettingReachesJavaAsUnset() throws Exception {
        Files.writeString(
                bin.resolve("java"),
                "\necho \"<${KINDRED_TASKS_THREADS-unset}><${KINDRED_ROLES-unset}>\"\n",
                StandardOpenOption.APPEND);
        environment.put("KINDRED_TASKS_THREADS", "");
        environment.put("KINDRED_ROLES", "api, $(relay)");
        assertThat(run("serve").output()).contains("<unset><api, $(relay)>");
    }

    @Test
    void namesWhatIsMissingOrTooOld() throws Exception {
        Files.delete(bin.resolve("npm"));
        refuses("needs npm");
        for (String old : new String[] {"v8.17.0", "v18.20.4", "v20.9.0", "v20.18.3", "v22.12.0"}) {
            environment.put("NODE", old);
            refuses("Node.js 20.19", "this is Node.js " + old);
        }
        Files.delete(bin.resolve("node"));
        refuses("Node.js 20.19", "none is installed");
        environment.put("MAVEN", "3.6.3");
        refuses("Maven 3.8 or newer", "3.6.3");
        Files.delete(bin.resolve("mvn"));
        refuses("Maven 3.8 or newer", "none is installed");
        environment.put("MODULES", "java.base@17");
        refuses("needs a JDK");
        environment.put("JAVA", "1.8.0_392");
        refuses("Java 17 or newer", "is Java 8");
        Files.delete(bin.resolve("java"));
        refuses("Java 17 or newer", "none is installed");
        environment.put("JAVA_HOME", checkout.toString());
        refuses("JAVA_HOME");
    }

    private void refuses(String... parts) throws Exception {
        Outcome outcome = run();
        assertThat(outcome.output()).contains(parts).doesNotContain("<-jar>");
        assertThat(outcome.code()).isEqualTo(1);
    }

    /** Dates everything back, so that the next change is later whatever the file system's clock resolves. */
    private void age() throws IOException {
        FileTime past = FileTime.from(Instant.now().minusSeconds(60));
        try (Stream<Path> paths = Files.walk(checkout)) {
            for (Path path : paths.toList()) {
                Files.setLastModifiedTime(path, past);
            }
        }
    }

    private void program(String name, String body) throws IOException {
        Files.writeString(bin.resolve(name), "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(bin.resolve(name), PosixFilePermissions.fromString("rwx------"));
    }

    private Outcome run(String... args) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(script.toString()), Stream.of(args))
                        .toList())
                .directory(root.toFile())
                .redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(environment);
        builder.environment().put("PATH", bin.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), output);
    }
}
