package kindred.model.tenant;

import java.util.Set;
import kindred.model.filter.Filter;
import org.jspecify.annotations.Nullable;

/**
 * A choice of a tenant's events, and their form.
 *
 * @param topic the Kafka topic's full name; null for a destination that is only read from the feed
 */
public record Destination(
        String name,
        @Nullable String topic,
        boolean enabled,
        Set<StreamedType> types,
        @Nullable Filter objectFilter,
        Payload payload) {

    public static String topicPrefix(String tenantId) {
        return "kindred." + tenantId + ".";
    }

    /** Whether it is the stream of every event that each tenant has. */
    public boolean isDefault() {
        return name.isEmpty();
    }
}
