package kindred.cli.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import kindred.model.json.Json;
import org.jspecify.annotations.Nullable;

/** Writes entries as lines of JSON. Lines of different threads never mix. */
public final class JsonLog {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private static volatile @Nullable JsonLog installed;

    private final PrintStream target;

    public JsonLog(PrintStream target) {
        this.target = target;
    }

    /** From now on, whatever any code prints to standard output or standard error becomes an entry there. */
    public static void install() {
        JsonLog out = new JsonLog(System.out);
        System.setOut(out.printing("INFO", "stdout"));
        System.setErr(new JsonLog(System.err).printing("ERROR", "stderr"));
        installed = out;
    }

    /** The log on standard output, if this process writes JSON. */
    public static Optional<JsonLog> installed() {
        return Optional.ofNullable(installed);
    }

    /** The fields that every entry has. */
    public static ObjectNode entry(Instant time, String level, String logger, String message) {
        return Json.object()
                .put("time", TIME.format(time))
                .put("level", level)
                .put("logger", logger)
                .put("message", message);
    }

    public void write(ObjectNode entry) {
        target.writeBytes(Json.line(entry));
        target.flush();
    }

    /** A stream that makes an entry of each line of text. */
    public PrintStream printing(String level, String logger) {
        OutputStream lines = new OutputStream() {
            private final ByteArrayOutputStream line = new ByteArrayOutputStream();

            @Override
            public synchronized void write(int next) {
                if (next != '\n') {
                    line.write(next);
                    return;
                }
                String text = line.toString(UTF_8).stripTrailing();
                line.reset();
                if (!text.isEmpty()) {
                    JsonLog.this.write(entry(Instant.now(), level, logger, text));
                }
            }

            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                for (int i = offset; i < offset + length; i++) {
                    write(bytes[i]);
                }
            }
        };
        return new PrintStream(lines, true, UTF_8);
    }
}
