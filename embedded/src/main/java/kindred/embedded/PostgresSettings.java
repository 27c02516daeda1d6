package kindred.embedded;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;

/** How the embedded PostgreSQL is set up. */
final class PostgresSettings {
    private static final List<String> PRIVATE =
            List.of("listen_addresses=" + Loopback.HOST, "unix_socket_directories=");
    private static final List<String> DURABLE = List.of("fsync=on", "synchronous_commit=on", "full_page_writes=on");
    private static final List<String> DISPOSABLE = List.of("fsync=off", "full_page_writes=off", "shared_buffers=256MB");

    private PostgresSettings() {}

    /** Given on the command line, which no configuration file overrides. */
    static List<String> fixed(boolean durable) {
        return Stream.concat(PRIVATE.stream(), (durable ? DURABLE : DISPOSABLE).stream())
                .toList();
    }

    /** Defaults that ALTER SYSTEM overrides. */
    static String tuning() {
        long megabytes =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize() >> 20;
        return """
                # Rewritten at every start. Put your own settings in postgresql.auto.conf.
                shared_buffers = %sMB
                effective_cache_size = %sMB
                maintenance_work_mem = %sMB
                work_mem = 32MB
                max_connections = 200
                max_locks_per_transaction = 256
                max_wal_size = 4GB
                wal_buffers = 32MB
                checkpoint_timeout = 15min
                random_page_cost = 1.1
                jit = off
                timezone = 'UTC'
                # Statements, their parameters and the details of errors can hold record values.
                log_min_error_statement = panic
                log_error_verbosity = terse
                log_parameter_max_length = 0
                log_checkpoints = off
                """.formatted(within(megabytes / 8, 128, 4096), megabytes / 2, within(megabytes / 32, 64, 512))
                // On macOS a plain fsync stops at the drive's cache.
                + (PostgresPrograms.MAC ? "wal_sync_method = fsync_writethrough\n" : "");
    }

    /** Text sorts by code point on every system and release; the character classes are those of Unicode. */
    static List<String> locale() {
        return List.of(
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--lc-ctype=" + (PostgresPrograms.MAC ? "en_US.UTF-8" : "C.UTF-8"));
    }

    private static long within(long value, long least, long most) {
        return Math.max(least, Math.min(most, value));
    }
}
