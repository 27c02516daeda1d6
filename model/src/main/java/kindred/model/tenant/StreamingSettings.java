package kindred.model.tenant;

import java.util.List;
import java.util.stream.Stream;

/**
 * A tenant's {@code streamingConfig}.
 *
 * @param payload the form of the default topic's and the plain feed's messages
 */
public record StreamingSettings(boolean enabled, Payload payload, List<Destination> destinations) {
    public static final StreamingSettings DEFAULTS = new StreamingSettings(true, Payload.DEFAULTS, List.of());

    /** The default topic and the plain feed. */
    public Destination everything(String tenantId) {
        return new Destination("", Destination.topicPrefix(tenantId) + "events", true, StreamedType.ALL, null, payload);
    }

    /** The destinations that are being streamed to Kafka, the default one first. */
    public List<Destination> relayed(String tenantId) {
        return Stream.concat(Stream.of(everything(tenantId)), destinations.stream())
                .filter(destination -> enabled && destination.enabled() && destination.topic() != null)
                .toList();
    }
}
