package kindred.model.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** Refuses JSON whose tree would not fit in memory, before any of it is built. Three bytes can make a node of ninety. */
record TreeSize(long limit) {
    static final TreeSize FOR_THIS_HEAP = new TreeSize(Runtime.getRuntime().maxMemory() / 3);

    private static final int MOST_PER_CHARACTER = 100;

    /** Text that is too short to pass the limit need not be {@linkplain #check checked}. */
    boolean mayBePassedBy(int length) {
        return (long) length * MOST_PER_CHARACTER > limit;
    }

    /** Malformed text passes if it fits as far as it goes; reading it will name the fault. */
    void check(JsonParser parser, int length) throws IOException {
        long size = length;
        try {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                size += bytes(token);
                if (size > limit) {
                    throw new Refusal(
                            ErrorCode.BODY_TOO_LARGE,
                            "The body has too many values: they would take more than " + (limit >> 20)
                                    + " MB, a third of the server's memory; send it in parts");
                }
                if (parser.getParsingContext().inRoot()) {
                    return;
                }
            }
        } catch (JsonProcessingException malformed) {
            return;
        }
    }

    /** With compressed pointers, and without the characters of strings. */
    private static int bytes(JsonToken token) {
        return switch (token) {
            case START_OBJECT -> 160;
            case START_ARRAY, FIELD_NAME, VALUE_NUMBER_FLOAT -> 80;
            case VALUE_STRING -> 64;
            case VALUE_NUMBER_INT -> 32;
            case END_OBJECT, END_ARRAY -> 0;
            default -> 8;
        };
    }
}
