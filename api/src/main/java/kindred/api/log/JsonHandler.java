package kindred.api.log;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.bootstrap.logging.InitialConfigurator;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import kindred.cli.log.JsonLog;
import org.jboss.logmanager.ExtLogRecord;

/** Writes log records to the {@link JsonLog}, with the request that they belong to. */
public final class JsonHandler extends Handler {
    private final JsonLog log;

    JsonHandler(JsonLog log) {
        this.log = log;
    }

    /**
     * Takes the place of Quarkus's console handler. That one exists only once Quarkus has read its configuration, and so
     * would miss what a failed start has to say.
     */
    public static void install(JsonLog log) {
        System.setProperty("quarkus.log.console.enabled", "false");
        InitialConfigurator.DELAYED_HANDLER.setHandlers(new Handler[0]);
        // The embedded broker starts before the levels of application.properties apply.
        List.of("org.apache.kafka", "kafka", "state.change.logger")
                .forEach(name -> Logger.getLogger(name).setLevel(Level.SEVERE));
        Logger.getLogger("").addHandler(new JsonHandler(log));
    }

    @Override
    @SuppressWarnings("deprecation") // the log manager formats lazily only through a pattern
    public void publish(LogRecord plain) {
        ExtLogRecord record = ExtLogRecord.wrap(plain);
        ObjectNode entry = JsonLog.entry(
                        record.getInstant(),
                        level(record.getLevel().intValue()),
                        String.valueOf(record.getLoggerName()),
                        String.valueOf(record.getFormattedMessage()))
                .put("thread", record.getThreadName());
        record.getMdcCopy().forEach((key, value) -> entry.putIfAbsent(key, entry.textNode(value)));
        Object[] parameters = record.getParameters();
        if (parameters != null && parameters.length == 1 && parameters[0] instanceof Exchange.Outcome outcome) {
            entry.put("message", outcome.summary()).setAll(outcome.fields());
        }
        if (record.getThrown() != null) {
            StringWriter trace = new StringWriter();
            record.getThrown().printStackTrace(new PrintWriter(trace));
            entry.put("exception", trace.toString());
        }
        log.write(entry);
    }

    /** Libraries name the same levels differently. */
    private static String level(int value) {
        if (value >= Level.SEVERE.intValue()) {
            return "ERROR";
        }
        if (value >= Level.WARNING.intValue()) {
            return "WARN";
        }
        return value >= Level.INFO.intValue() ? "INFO" : "DEBUG";
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
