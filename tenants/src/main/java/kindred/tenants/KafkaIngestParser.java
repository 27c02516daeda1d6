package kindred.tenants;

import java.util.Locale;
import java.util.Set;
import kindred.model.tenant.Destination;
import kindred.model.tenant.KafkaIngestSettings;
import kindred.model.tenant.StreamingSettings;

/** Reads {@code kafkaIngest}. It is never on while events go to one of its topics, so they cannot come back as records. */
final class KafkaIngestParser {
    private static final String KEY = "kafkaIngest";

    private KafkaIngestParser() {}

    static KafkaIngestSettings parse(String tenantId, Section root, StreamingSettings streaming) {
        if (!root.has(KEY)) {
            return KafkaIngestSettings.OFF;
        }
        Section section = root.section(KEY);
        KafkaIngestSettings settings = new KafkaIngestSettings(
                section.flag("enabled", false),
                section.word("earlierMessages", KafkaIngestSettings.OFF.earlierMessages()));
        Set<String> own = Set.of(
                seenByKafka(KafkaIngestSettings.topic(tenantId)),
                seenByKafka(KafkaIngestSettings.deadLetterTopic(tenantId)));
        for (Destination destination : streaming.destinations()) {
            String topic = destination.topic();
            if (settings.enabled() && topic != null && own.contains(seenByKafka(topic))) {
                section.refuse(
                        "enabled",
                        "needs the topic " + topic + " for itself; give the destination '" + destination.name()
                                + "' another");
            }
        }
        return section.sound() ? settings : KafkaIngestSettings.OFF;
    }

    private static String seenByKafka(String topic) {
        return topic.replace('_', '.').toLowerCase(Locale.ROOT);
    }
}
