package kindred.api.console;

import io.vertx.core.buffer.Buffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPOutputStream;

/** One built file, held in memory as it is and compressed. */
record ConsoleFile(String mediaType, Buffer plain, Buffer gzipped) {
    private static final Map<String, ConsoleFile> FOUND = new ConcurrentHashMap<>();

    /** Only files that exist are remembered, so requests cannot fill the memory. */
    static Optional<ConsoleFile> named(String name) {
        Optional<ConsoleFile> file = Optional.ofNullable(FOUND.get(name)).or(() -> read(name));
        file.ifPresent(found -> FOUND.putIfAbsent(name, found));
        return file;
    }

    private static Optional<ConsoleFile> read(String name) {
        try (InputStream in = Thread.currentThread().getContextClassLoader().getResourceAsStream("console/" + name)) {
            if (in == null) {
                return Optional.empty();
            }
            byte[] plain = in.readAllBytes();
            ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
            try (GZIPOutputStream out = new GZIPOutputStream(gzipped)) {
                out.write(plain);
            }
            return Optional.of(
                    new ConsoleFile(mediaType(name), Buffer.buffer(plain), Buffer.buffer(gzipped.toByteArray())));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String mediaType(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "html" -> "text/html; charset=utf-8";
            case "js" -> "text/javascript; charset=utf-8";
            case "css" -> "text/css; charset=utf-8";
            case "txt" -> "text/plain; charset=utf-8";
            case "svg" -> "image/svg+xml";
            case "woff2" -> "font/woff2";
            default -> "application/octet-stream";
        };
    }
}
