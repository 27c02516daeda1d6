package kindred.api.http;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * The memory that the current request's body takes, claimed before it is taken and held until the request has ended.
 * The bytes are claimed first and what will be made of them second, from budgets of their own: so a slow sender holds
 * little, and no two requests wait for each other.
 */
@RequestScoped
class BodyRoom {
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final MemoryBudget RECEIVING = new MemoryBudget(HEAP / 5, PATIENCE);
    private static final MemoryBudget WORKING = new MemoryBudget(HEAP * 2 / 5, PATIENCE);

    /** So little that every worker thread may take it at once. */
    private static final int UNCOUNTED = 64 * 1024;

    private final List<MemoryBudget.Claim> claims = new ArrayList<>();
    private @Nullable ResteasyReactiveRequestContext request;

    /** {@code length} is negative if none was declared. */
    byte[] read(InputStream stream, long length, int limit) throws IOException {
        request = CurrentRequestManager.get();
        byte[] body = length < 0 ? undeclared(stream, limit) : declared(stream, (int) length);
        long expansion = expansion(body);
        if (expansion > UNCOUNTED) {
            hold(WORKING.claim(expansion));
        }
        return body;
    }

    private byte[] declared(InputStream stream, int length) throws IOException {
        if (length > UNCOUNTED) {
            hold(RECEIVING.claim(length));
        }
        byte[] body = new byte[length];
        if (stream.readNBytes(body, 0, length) < length || stream.read() >= 0) {
            throw new IOException("The body is not as long as declared");
        }
        return body;
    }

    /** Gathering the pieces takes twice their size. */
    private byte[] undeclared(InputStream stream, int limit) throws IOException {
        List<byte[]> pieces = new ArrayList<>();
        MemoryBudget.Claim claim = null;
        long claimed = UNCOUNTED;
        int size = 0;
        for (byte[] piece = stream.readNBytes(UNCOUNTED); piece.length > 0; piece = stream.readNBytes(UNCOUNTED)) {
            size += piece.length;
            if (size > limit) {
                throw BodyLimit.refusal(limit);
            }
            if (size > claimed) {
                long small = RECEIVING.largestSmallClaim() / 2;
                claimed = size <= small ? small : limit;
                MemoryBudget.Claim larger = hold(RECEIVING.claim(2 * claimed));
                if (claim != null) {
                    claim.close();
                }
                claim = larger;
            }
            pieces.add(piece);
        }
        ByteBuffer body = ByteBuffer.allocate(size);
        pieces.forEach(body::put);
        if (claim != null) {
            claim.keep(size);
        }
        return body.array();
    }

    /** A generous guess at the objects that come of JSON, a form or a table: a few for every separator. */
    private static long expansion(byte[] body) {
        long bytes = 3L * body.length;
        for (byte next : body) {
            if (next == '{' || next == '[' || next == ',' || next == ':' || next == '\n' || next == '%') {
                bytes += 128;
            }
        }
        return bytes;
    }

    private synchronized MemoryBudget.Claim hold(MemoryBudget.Claim claim) {
        claims.add(claim);
        return claim;
    }

    /** A worker thread keeps the request that it was started for, so that must not keep its body. */
    @PreDestroy
    synchronized void release() {
        if (request != null) {
            request.setRequestEntity(null);
            Arrays.fill(request.getParameters(), null);
        }
        claims.forEach(MemoryBudget.Claim::close);
    }
}
