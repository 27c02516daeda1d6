package kindred.cli;

import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that every serving command takes. */
final class ServerOptions {
    @Option(names = "--host", paramLabel = "H", description = "Address to listen on (default: ${DEFAULT-VALUE}).")
    String host = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "P",
            converter = Port.class,
            description = "Port to listen on, or 0 for any free one (default: ${DEFAULT-VALUE}).")
    int port = 8080;

    @Option(names = "--data-dir", paramLabel = "D", description = "Where data is kept (default: ./${DEFAULT-VALUE}).")
    Path dataDirectory = Path.of("kindred-data");

    @Option(names = "--embedded-kafka", description = "Run a Kafka broker in this process and publish events to it.")
    boolean embeddedKafka;

    static final class Port implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 65535) {
                throw new TypeConversionException("'" + text + "' is not a port from 0 to 65535");
            }
            return Integer.valueOf(text);
        }
    }
}
