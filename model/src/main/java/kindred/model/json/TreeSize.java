package kindred.model.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/**
 * Refuses JSON whose tree would not fit in memory, before any of it is built. Three bytes can make a node of ninety.
 *
 * @param limitOfItem for each item, if the text is an array
 */
record TreeSize(long limit, long limitOfItem) {
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final long FOR_OTHER_WORK = 320 << 20;

    static final TreeSize FOR_THIS_HEAP = new TreeSize(HEAP / 3);

    /** For an array that is never a tree as a whole. The records that come of it take far less. */
    static final TreeSize ITEM_BY_ITEM = new TreeSize(Math.max(HEAP / 3, (HEAP - FOR_OTHER_WORK) * 5 / 4), HEAP / 3);

    /** A save holds the old document and the new one at once, each as a tree and as what is made of it. */
    static final TreeSize KEPT = new TreeSize(HEAP / 10);

    private static final int MOST_PER_CHARACTER = 100;

    TreeSize(long limit) {
        this(limit, limit);
    }

    /** Text that is too short to pass the limit need not be {@linkplain #check checked}. */
    boolean mayBePassedBy(int length) {
        return (long) length * MOST_PER_CHARACTER > limitOfItem;
    }

    /** Malformed text passes if it fits as far as it goes; reading it will name the fault. */
    void check(JsonParser parser, int length) throws IOException {
        long size = length;
        long beforeItem = 0;
        try {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                size += bytes(token);
                if (size > limit || size - beforeItem > limitOfItem) {
                    throw new Refusal(
                            ErrorCode.BODY_TOO_LARGE,
                            "The body has too many values: they would take more than "
                                    + ((size > limit ? limit : limitOfItem) >> 20)
                                    + " MB of the server's memory; send it in parts");
                }
                JsonStreamContext place = parser.getParsingContext();
                if (place.inRoot()) {
                    return;
                }
                if (place.inArray() && place.getNestingDepth() == 1) {
                    beforeItem = size - length;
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
