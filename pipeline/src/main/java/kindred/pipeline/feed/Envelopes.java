package kindred.pipeline.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import kindred.model.json.Json;
import kindred.model.tenant.Payload;
import kindred.store.Outbox;
import kindred.store.VersionKey;

/**
 * Encodes bodies and gives them their headers.
 *
 * @param limited whether a body that Kafka would never take, and that would hold up all behind it, is cut down
 */
record Envelopes(Payload.Format format, boolean limited) {
    /** Leaves room for headers under a broker's default limit of about a megabyte. */
    private static final int LARGEST_BODY = 1_000_000;

    Message seal(String tenantId, Outbox.Entry entry, ObjectNode body) {
        VersionKey subject = entry.event().subject();
        String uri = Moment.uri(entry.event());
        Map<String, String> headers = new LinkedHashMap<>();
        // The object's id keeps event ids apart from those of an earlier tenant of the same name.
        headers.put("eventId", subject.id() + "-" + entry.sequence());
        headers.put("tenantId", tenantId);
        headers.put("eventType", body.path("type").asText());
        headers.put("sourceObjectUri", uri);
        headers.put("objectVersion", Long.toString(subject.version()));
        if (format != Payload.Format.JSON) {
            headers.put(Message.FORMAT, format.name());
        }
        byte[] encoded = encode(body);
        if (limited && encoded.length > LARGEST_BODY) {
            encoded = encode(body.remove(List.of("object", "deltas", "uris"))
                    .put("uri", uri)
                    .put("exceededQueueSizeLimit", true));
        }
        return new Message(entry.sequence(), subject.id().toString(), headers, new String(encoded, UTF_8));
    }

    private byte[] encode(ObjectNode body) {
        byte[] json = Json.write(body);
        if (format == Payload.Format.JSON) {
            return json;
        }
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(zipped)) {
            gzip.write(json);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return Base64.getEncoder().encode(zipped.toByteArray());
    }
}
