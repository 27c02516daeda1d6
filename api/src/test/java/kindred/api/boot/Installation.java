package kindred.api.boot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kindred.api.testing.Launched;

/** Kindred as a user has it: a launcher, and the environment that it runs in. */
record Installation(Path launcher, Map<String, String> environment) {
    static final Path ROOT = Path.of(System.getProperty("kindred.root"));
    private static final Pattern BUILD_TOOL = Pattern.compile("mvn.*|node.*|np[mx]|j[a-z]+");

    /**
     * The distribution archive, unpacked, on a machine that has a Java runtime and nothing to build with. A build with
     * {@code -Dquick} makes no archive, and gets the checkout.
     */
    static Installation ofArchive(Path directory) throws IOException {
        String archive = System.getProperty("kindred.archive");
        if (archive == null) {
            return new Installation(Launched.CHECKOUT, Map.of());
        }
        Path home = Files.createDirectory(directory.resolve("an installation"));
        run("tar", "-xf", archive, "-C", home.toString(), "--strip-components=1");
        assertThat(home.resolve("postgres").toFile().list())
                .containsExactlyInAnyOrder(
                        "postgres-linux-x86_64.txz", "postgres-linux-arm_64.txz", "postgres-darwin-arm_64.txz");
        assertThat(home.toFile().list())
                .contains("LICENSE", "docs", "examples", "helm")
                .doesNotContain("pom.xml");

        Path jre = directory.resolve("jre");
        run(
                Path.of(System.getProperty("java.home"), "bin", "jlink").toString(),
                "-J-XX:TieredStopAtLevel=1",
                "--add-modules",
                String.join(",", Files.readAllLines(ROOT.resolve("docker/java-modules"))),
                "--output",
                jre.toString());
        assertThat(jre.resolve("bin/javac")).doesNotExist();
        return new Installation(
                home.resolve("kindred"),
                Map.of("JAVA_HOME", "", "PATH", jre.resolve("bin") + ":" + systemPrograms(directory)));
    }

    /** What is committed, from a git URL. Its launcher builds it. */
    static Installation ofClone(Path directory) throws IOException {
        Path clone = directory.resolve("clone");
        run("git", "clone", "--depth=1", "file://" + ROOT, clone.toString());
        return new Installation(clone.resolve("kindred"), Map.of());
    }

    Launched start(Path directory, String... args) throws IOException {
        return new Launched(launcher, directory, environment, args);
    }

    /** What a command that must succeed has printed. */
    String finish(Path directory, String... args) throws IOException {
        try (Launched command = start(directory, args)) {
            String output = command.output();
            assertThat(command.exitCode()).as(output).isZero();
            return output;
        }
    }

    private static Path systemPrograms(Path directory) throws IOException {
        Path bin = Files.createDirectory(directory.resolve("bin"));
        for (String system : List.of("/usr/bin", "/bin")) {
            try (Stream<Path> programs = Files.list(Path.of(system))) {
                for (Path program : programs.toList()) {
                    Path link = bin.resolve(program.getFileName());
                    if (!BUILD_TOOL.matcher(program.getFileName().toString()).matches()
                            && !Files.isSymbolicLink(link)) {
                        Files.createSymbolicLink(link, program);
                    }
                }
            }
        }
        return bin;
    }

    private static void run(String... command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }
}
