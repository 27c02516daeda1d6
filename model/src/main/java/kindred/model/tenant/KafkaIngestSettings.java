package kindred.model.tenant;

/** Whether a tenant takes records from its Kafka topic. */
public record KafkaIngestSettings(boolean enabled, EarlierMessages earlierMessages) {
    public static final KafkaIngestSettings OFF = new KafkaIngestSettings(false, EarlierMessages.STOP);

    /** What becomes of messages that are older than the tenant, and so may be those of an earlier one with its id. */
    public enum EarlierMessages {
        STOP,
        SKIP,
        READ
    }

    public static String topic(String tenantId) {
        return Destination.topicPrefix(tenantId) + "records";
    }

    public static String deadLetterTopic(String tenantId) {
        return topic(tenantId) + ".dead";
    }
}
