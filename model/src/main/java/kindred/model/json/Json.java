package kindred.model.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.jspecify.annotations.Nullable;

/** The one JSON mapper. Decimals keep every digit, and a repeated key is refused because it would lose a value. */
public final class Json {
    private static final int MAX_DEPTH = 128;
    private static final int MAX_NUMBER_LENGTH = 1_000;
    private static final int MAX_KEY_LENGTH = 10_000;
    private static final int MAX_TEXT_LENGTH = 20_000_000;
    private static final int TEXT_AT_A_TIME = 1 << 20;
    private static final int ITEMS_AT_A_TIME = 1_000;

    public static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                    .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxNumberLength(MAX_NUMBER_LENGTH)
                            .maxNameLength(MAX_KEY_LENGTH)
                            .maxStringLength(MAX_TEXT_LENGTH)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private Json() {}

    /** Reads one JSON value, or refuses with the place and the cause but none of the content. */
    public static JsonNode read(byte[] body) {
        return read(body, TreeSize.FOR_THIS_HEAP, MAPPER::readTree);
    }

    /** Refuses a document that could not be read again, or that is too large for every replica to keep in memory. */
    public static void checkKeepable(byte[] document) {
        try {
            read(document, TreeSize.KEPT, MAPPER::readTree);
        } catch (Refusal refusal) {
            throw refusal.code() != ErrorCode.BODY_TOO_LARGE
                    ? refusal
                    : new Refusal(
                            ErrorCode.BODY_TOO_LARGE,
                            "With this change the document would take more than " + (TreeSize.KEPT.limit() >> 20)
                                    + " MB, a tenth of the server's memory, where it has to be kept whole; nothing was stored");
        }
    }

    /**
     * Hands over the items of an array about a megabyte at a time, and keeps none. A refusal may follow any of them.
     * False if the body is not an array.
     */
    public static boolean readItems(byte[] body, Consumer<List<JsonNode>> some) {
        return read(body, TreeSize.ITEM_BY_ITEM, parser -> {
                    if (parser.nextToken() != JsonToken.START_ARRAY) {
                        return MAPPER.readTree(parser);
                    }
                    List<JsonNode> items = new ArrayList<>();
                    long start = 0;
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        items.add(MAPPER.readTree(parser));
                        JsonLocation place = parser.currentLocation();
                        long end = Math.max(place.getByteOffset(), place.getCharOffset());
                        if (end - start > TEXT_AT_A_TIME || items.size() == ITEMS_AT_A_TIME) {
                            some.accept(items);
                            items = new ArrayList<>();
                            start = end;
                        }
                    }
                    some.accept(items);
                    return array();
                })
                .isArray();
    }

    private static JsonNode read(byte[] body, TreeSize size, Reading reading) {
        try (JsonParser parser = MAPPER.createParser(body)) {
            checkSize(size, body.length, () -> MAPPER.createParser(body));
            return read(parser, reading);
        } catch (IOException e) {
            throw new Refusal(ErrorCode.INVALID_JSON, "The body is not valid JSON: its encoding is unreadable");
        }
    }

    public static JsonNode read(String text) {
        try {
            checkSize(TreeSize.FOR_THIS_HEAP, text.length(), () -> MAPPER.createParser(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return readAccepted(text);
    }

    /** For what was stored, perhaps by a server with more memory: it is read whatever its size. */
    public static JsonNode readAccepted(String text) {
        try (JsonParser parser = MAPPER.createParser(text)) {
            return read(parser, MAPPER::readTree);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** UTF-8, in which NUL and lone surrogates are escaped and so survive. */
    public static byte[] write(JsonNode json) {
        try {
            return MAPPER.writeValueAsBytes(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same, as one line of JSON Lines. */
    public static byte[] line(JsonNode json) {
        byte[] text = write(json);
        byte[] line = Arrays.copyOf(text, text.length + 1);
        line[text.length] = '\n';
        return line;
    }

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static ArrayNode array() {
        return MAPPER.createArrayNode();
    }

    /** Whether there is nothing but white space. */
    public static boolean isBlank(byte[] body) {
        for (byte next : body) {
            if (!Character.isWhitespace(next)) {
                return false;
            }
        }
        return true;
    }

    private interface Source {
        JsonParser open() throws IOException;
    }

    private interface Reading {
        @Nullable
        JsonNode from(JsonParser parser) throws IOException;
    }

    private static void checkSize(TreeSize size, int length, Source source) throws IOException {
        if (size.mayBePassedBy(length)) {
            try (JsonParser parser = source.open()) {
                size.check(parser, length);
            }
        }
    }

    private static JsonNode read(JsonParser parser, Reading reading) throws IOException {
        try {
            JsonNode json = reading.from(parser);
            if (json == null) {
                throw invalid(parser.currentLocation(), "it is empty");
            }
            if (parser.nextToken() != null) {
                throw invalid(parser.currentTokenLocation(), "more follows the first value");
            }
            return json;
        } catch (JsonProcessingException e) {
            throw invalid(e.getLocation() == null ? parser.currentLocation() : e.getLocation(), cause(e));
        } catch (NumberFormatException e) {
            throw invalid(parser.currentTokenLocation(), "a number is out of range");
        }
    }

    private static String cause(JsonProcessingException fault) {
        if (fault instanceof StreamConstraintsException) {
            return "it exceeds a limit (%d levels of nesting; %d characters in a number, %d in a key, %d in a string)"
                    .formatted(MAX_DEPTH, MAX_NUMBER_LENGTH, MAX_KEY_LENGTH, MAX_TEXT_LENGTH);
        }
        if (String.valueOf(fault.getOriginalMessage()).startsWith("Invalid UTF-8")) {
            return "it is not UTF-8; save it in that encoding";
        }
        if (fault instanceof JsonEOFException) {
            return "it ends too early";
        }
        return fault instanceof MismatchedInputException ? "an object repeats a key" : "unexpected text";
    }

    private static Refusal invalid(JsonLocation place, String cause) {
        return new Refusal(
                ErrorCode.INVALID_JSON,
                "The body is not valid JSON at line " + place.getLineNr() + ", column "
                        + Math.max(1, place.getColumnNr()) + ": " + cause);
    }
}
