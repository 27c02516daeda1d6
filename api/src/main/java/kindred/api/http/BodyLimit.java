package kindred.api.http;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Optional;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** Reads a body of any type as bytes, and stops at the limit also when no length was declared. */
@Provider
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public final class BodyLimit implements MessageBodyReader<byte[]> {
    private static final int BYTES = 50 * 1024 * 1024;

    /** Anyone may call for a token, and must not be able to take up memory by it. */
    private static final int TOKEN_REQUEST_BYTES = 64 * 1024;

    @Inject
    BodyRoom room;

    @Inject
    RoutingContext context;

    /** The refusal of a body whose declared length is over the limit. */
    static Optional<Refusal> exceededBy(HttpServerRequest request) {
        return declared(request) > BYTES ? Optional.of(refusal(BYTES)) : Optional.empty();
    }

    static Refusal refusal(int limit) {
        String size = limit == BYTES ? "50 MB" : limit / 1024 + " KB";
        return new Refusal(ErrorCode.BODY_TOO_LARGE, "The body is larger than " + size + " (" + limit + " bytes)");
    }

    private static long declared(HttpServerRequest request) {
        // The HTTP decoder has already refused a length that is not a number.
        String length = request.getHeader("Content-Length");
        return length == null || request.getHeader("Transfer-Encoding") != null ? -1 : Long.parseLong(length.strip());
    }

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type == byte[].class;
    }

    @Override
    public byte[] readFrom(
            Class<byte[]> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream stream) {
        int limit = context.normalizedPath().startsWith("/oauth/") ? TOKEN_REQUEST_BYTES : BYTES;
        long length = declared(context.request());
        if (length > limit) {
            throw refusal(limit);
        }
        try {
            return room.read(stream, length, limit);
        } catch (IOException cutOff) {
            throw new Refusal(ErrorCode.INVALID_JSON, "The body ended before it was complete");
        }
    }
}
