package kindred.embedded;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A running PostgreSQL server process. */
final class Postmaster {
    /** Waits for its input to end, which the JVM's death also brings about, then asks for a fast shutdown. */
    private static final String WATCHDOG = "trap '' INT TERM HUP; read -r line || kill -INT \"$0\"";

    private final ProcessHandle process;
    private final String name;

    private Postmaster(ProcessHandle process, String name) {
        this.process = process;
        this.name = name;
    }

    /** Found by the name on its command line: a process id in a file may by now be someone else's. */
    static List<Postmaster> named(String name) {
        List<ProcessHandle> found = ProcessHandle.allProcesses()
                .filter(process -> isNamed(process, name))
                .toList();
        return found.stream()
                .filter(process -> process.parent().filter(found::contains).isEmpty())
                .map(process -> new Postmaster(process, name))
                .toList();
    }

    static String nameOption(String name) {
        return "--cluster_name=" + name;
    }

    private static boolean isNamed(ProcessHandle process, String name) {
        return process.info()
                .commandLine()
                .filter(line -> line.contains("postgres") && line.contains(nameOption(name)))
                .isPresent();
    }

    /** Makes the server stop when this JVM dies, however it dies. */
    void tieToThisProcess() throws IOException {
        Process watchdog = Command.of(List.of("/bin/sh", "-c", WATCHDOG, Long.toString(process.pid())))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        var unused = process.onExit().thenRun(watchdog::destroyForcibly);
    }

    /** Ends every session, writes a checkpoint and returns once the process is gone. */
    void stop() {
        if (isRunning()
                && !Command.succeedsQuietly(List.of("/bin/sh", "-c", "kill -INT " + process.pid()))
                && isRunning()) {
            throw new StartFailure("Cannot stop the PostgreSQL process " + process.pid());
        }
        while (isRunning()) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    /** A dead process that nobody has reaped still counts as alive, but has no command line. */
    private boolean isRunning() {
        return process.isAlive() && isNamed(process, name);
    }
}
