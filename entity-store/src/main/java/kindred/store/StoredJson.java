package kindred.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Maps the private records that spell out a storage format. Their component names are what is stored, so they never
 * change; a new component must mean nothing when it is absent.
 */
final class StoredJson {
    static final JsonMapper MAPPER = JsonMapper.builder()
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .withConfigOverride(
                    List.class,
                    list -> list.setIncludeAsProperty(
                            JsonInclude.Value.construct(JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS)))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    /** Writes a format that is too busy for the mapper. */
    interface Writer {
        void write(JsonGenerator json) throws IOException;
    }

    /** Reads such a format, from its first token. */
    interface Reader<T> {
        T read(JsonParser json) throws IOException;
    }

    private StoredJson() {}

    static byte[] generate(Writer writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
        try (JsonGenerator json = MAPPER.getFactory().createGenerator(bytes)) {
            writer.write(json);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    static <T> T parse(String text, String what, Reader<T> reader) {
        try (JsonParser json = MAPPER.getFactory().createParser(text)) {
            json.nextToken();
            return reader.read(json);
        } catch (IOException failure) {
            throw unreadable(what, failure);
        }
    }

    /** Writes nothing for null. */
    static void writeNumber(JsonGenerator json, String name, @Nullable Long number) throws IOException {
        if (number != null) {
            json.writeNumberField(name, number);
        }
    }

    /** Writes nothing for an empty list. */
    static void writeTexts(JsonGenerator json, String name, List<String> texts) throws IOException {
        if (!texts.isEmpty()) {
            json.writeArrayFieldStart(name);
            for (String text : texts) {
                json.writeString(text);
            }
            json.writeEndArray();
        }
    }

    static List<String> readTexts(JsonParser json) throws IOException {
        List<String> texts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            texts.add(json.getText());
        }
        return List.copyOf(texts);
    }

    static byte[] write(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static <T> T read(String json, Class<T> type) {
        try {
            return MAPPER.readValue(json, type);
        } catch (IOException failure) {
            throw unreadable(type.getSimpleName(), failure);
        }
    }

    /** Leaves the cause out, because a parser's message quotes the text. */
    static IllegalStateException unreadable(String what, IOException failure) {
        return new IllegalStateException(
                "Stored " + what + " is unreadable: " + failure.getClass().getSimpleName());
    }

    static <T> List<T> orEmpty(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}
