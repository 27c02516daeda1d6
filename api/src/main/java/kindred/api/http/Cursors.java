package kindred.api.http;

import java.nio.ByteBuffer;
import java.util.Base64;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** Packs a place in a list into text that clients hand back unchanged. */
public final class Cursors {
    private Cursors() {}

    public static String write(long... parts) {
        ByteBuffer bytes = ByteBuffer.allocate(parts.length * Long.BYTES);
        bytes.asLongBuffer().put(parts);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.array());
    }

    public static long[] read(String cursor, int count) {
        if (cursor.length() != write(new long[count]).length() || !cursor.matches("[A-Za-z0-9_-]+")) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The cursor is not one that this route gave out");
        }
        long[] parts = new long[count];
        ByteBuffer.wrap(Base64.getUrlDecoder().decode(cursor)).asLongBuffer().get(parts);
        return parts;
    }
}
