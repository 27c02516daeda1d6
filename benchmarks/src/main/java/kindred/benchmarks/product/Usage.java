package kindred.benchmarks.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What processes have used, from Linux's {@code /proc} and from a JVM's log of collections. */
public final class Usage {
    private static final double TICKS_PER_SECOND = 100;
    private static final Pattern AFTER_COLLECTION = Pattern.compile("Pause (?:Young|Full).*->(\\d+)M\\(");

    private Usage() {}

    /** The process's own CPU seconds. */
    static double cpu(long pid) {
        return ticks(pid, 2) / TICKS_PER_SECOND;
    }

    /** With those of its children, living or ended. */
    static double cpuWithChildren(long pid) {
        long living = ProcessHandle.of(pid).stream()
                .flatMap(ProcessHandle::children)
                .mapToLong(child -> ticks(child.pid(), 2))
                .sum();
        return (living + ticks(pid, 4)) / TICKS_PER_SECOND;
    }

    /** The CPU seconds of the processes that this one has started and seen to their end. */
    public static double cpuOfEndedChildren() {
        long self = ProcessHandle.current().pid();
        return (ticks(self, 4) - ticks(self, 2)) / TICKS_PER_SECOND;
    }

    /** The most megabytes that a collection has left in use, which is at least the live data at that time. */
    public static int peakHeap(Path gcLog) throws IOException {
        return AFTER_COLLECTION
                .matcher(Files.readString(gcLog))
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElse(0);
    }

    /** The sum of the first fields among utime, stime, cutime and cstime. */
    private static long ticks(long pid, int fields) {
        try {
            String stat = Files.readString(Path.of("/proc", Long.toString(pid), "stat"));
            return Stream.of(stat.substring(stat.lastIndexOf(')') + 2).split(" "))
                    .skip(11)
                    .limit(fields)
                    .mapToLong(Long::parseLong)
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
