package kindred.events;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;

/** What the relay, the ingest and the probe have in common as Kafka's clients. */
public final class KafkaClients {
    private KafkaClients() {}

    /** One whose calls give up after the time of one request. The caller closes it. */
    public static Admin admin(String clientId, Map<String, String> given) {
        Map<String, Object> settings = new HashMap<>(given);
        settings.putIfAbsent("client.id", clientId);
        settings.putIfAbsent("request.timeout.ms", "5000");
        settings.put("default.api.timeout.ms", settings.get("request.timeout.ms"));
        settings.put("metric.reporters", "");
        return Admin.create(settings);
    }

    /** Clients get keys and values as bytes and never quote them, so what they say of a failure may be repeated. */
    public static String reason(Throwable failure) {
        Throwable root = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .reduce(failure, (outer, inner) -> inner);
        return root.getClass().getSimpleName() + ": " + root.getMessage();
    }
}
