package kindred.api.task;

import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.multipart.DefaultHttpDataFactory;
import io.netty.handler.codec.http.multipart.HttpData;
import io.netty.handler.codec.http.multipart.HttpPostMultipartRequestDecoder;
import io.netty.handler.codec.http.multipart.InterfaceHttpData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a {@code multipart/form-data} body, for a route that also takes plain JSON. */
final class Parts {
    private Parts() {}

    static boolean announcedBy(@Nullable String contentType) {
        return contentType != null && contentType.toLowerCase(Locale.ROOT).startsWith("multipart/form-data");
    }

    /** Refuses a part that is repeated or has none of these names. */
    static Map<String, byte[]> read(String contentType, byte[] body, List<String> names) {
        FullHttpRequest request =
                new DefaultFullHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.POST, "/", Unpooled.wrappedBuffer(body));
        HttpPostMultipartRequestDecoder decoder = null;
        try {
            request.headers().set(HttpHeaderNames.CONTENT_TYPE, contentType);
            decoder = new HttpPostMultipartRequestDecoder(new DefaultHttpDataFactory(false), request);
            Map<String, byte[]> parts = new HashMap<>();
            for (InterfaceHttpData part : decoder.getBodyHttpDatas()) {
                if (!names.contains(part.getName())) {
                    throw refusal("has an " + Spelling.unknown("part", part.getName(), names));
                }
                if (parts.put(part.getName(), ((HttpData) part).get()) != null) {
                    throw refusal("has the part '" + part.getName() + "' twice");
                }
            }
            if (!closed(body)) {
                throw refusal("ends before its closing boundary");
            }
            return parts;
        } catch (Refusal ours) {
            throw ours;
        } catch (IOException | RuntimeException malformed) {
            // The decoder has no one exception for bad input; a missing boundary even gives a null pointer.
            throw refusal("is not valid multipart/form-data");
        } finally {
            if (decoder != null) {
                decoder.destroy();
            }
        }
    }

    /** The decoder passes over a last part that was cut off. */
    private static boolean closed(byte[] body) {
        int tail = Math.min(body.length, 16);
        return new String(body, body.length - tail, tail, StandardCharsets.ISO_8859_1)
                .stripTrailing()
                .endsWith("--");
    }

    private static Refusal refusal(String fault) {
        return new Refusal(ErrorCode.BAD_PARAMETER, "The body " + fault);
    }
}
