package kindred.api.backup;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * A file as the body of an answer, written no faster than the client reads. The answer begins with the first byte, so
 * until then a failure can still be a refusal.
 */
final class Download extends OutputStream {
    private static final long PATIENCE_MINUTES = 5;

    private final HttpServerResponse response;
    private final String name;

    Download(HttpServerResponse response, String name) {
        this.response = response;
        this.name = name;
    }

    @Override
    public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        if (!response.headWritten()) {
            response.setChunked(true)
                    .putHeader(HttpHeaders.CONTENT_TYPE, "application/octet-stream")
                    .putHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
                    .putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        }
        await(response.write(Buffer.buffer(length).appendBytes(bytes, from, length)));
    }

    @Override
    public void close() throws IOException {
        await(response.end());
    }

    /** Breaks off an answer that has begun, in a way that no client takes for its end. False if it has not begun. */
    boolean breakOff() {
        if (!response.headWritten()) {
            return false;
        }
        response.reset();
        return true;
    }

    private static void await(Future<Void> sent) throws IOException {
        try {
            sent.toCompletionStage().toCompletableFuture().get(PATIENCE_MINUTES, TimeUnit.MINUTES);
        } catch (ExecutionException | TimeoutException gone) {
            throw new IOException("The client has stopped reading", gone);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException(interrupted);
        }
    }
}
