package kindred.api.http;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads a body of any type as bytes, and stops at the limit also when no length was declared. */
@Provider
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public final class BodyLimit implements MessageBodyReader<byte[]> {
    private static final int BYTES = 50 * 1024 * 1024;

    static boolean exceededBy(@Nullable String contentLength) {
        // The HTTP decoder has already refused a length that is not a number.
        return contentLength != null && Long.parseLong(contentLength.strip()) > BYTES;
    }

    static Refusal refusal() {
        return new Refusal(ErrorCode.BODY_TOO_LARGE, "The body is larger than 50 MB (" + BYTES + " bytes)");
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
        try {
            byte[] body = stream.readNBytes(BYTES + 1);
            if (body.length > BYTES) {
                throw refusal();
            }
            return body;
        } catch (IOException cutOff) {
            throw new Refusal(ErrorCode.INVALID_JSON, "The body ended before it was complete");
        }
    }
}
