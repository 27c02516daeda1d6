package kindred.events.ingest;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import kindred.model.error.Refusal;
import kindred.pipeline.Item;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Whole messages that follow each other in one partition, and that one post could have carried.
 *
 * @param end the offset after the last of them
 * @param postings what they hold, apart from what has gone to the dead-letter topic
 */
record Batch(int messages, long start, long end, Form form, List<Posting> postings) {
    static final int ENOUGH_BYTES = 1 << 20;

    record Form(boolean relations, Set<Option> options) {
        static final Form PLAIN = new Form(false, Set.of());
    }

    /** At least one message, and more while they have no more than {@code room} objects in all. */
    static Batch first(Deque<ConsumerRecord<byte[], byte[]>> messages, int room, Set<Posting.Place> deadLettered) {
        ConsumerRecord<byte[], byte[]> first = messages.getFirst();
        List<Posting> postings = new ArrayList<>();
        Form common = null;
        int count = 0;
        long bytes = 0;
        long end = first.offset();
        for (ConsumerRecord<byte[], byte[]> message : messages) {
            bytes += message.serializedValueSize();
            if (count > 0 && (message.partition() != first.partition() || bytes > ENOUGH_BYTES)) {
                break;
            }
            Form form = Form.PLAIN;
            List<Posting> own;
            try {
                Set<Option> options = Option.of(message.headers());
                own = Posting.of(message);
                form = new Form(!own.isEmpty() && own.get(0).isRelation(), options);
            } catch (Refusal refusal) {
                own = List.of(Posting.unreadable(message, refusal));
            }
            List<Posting> open = own.stream()
                    .filter(posting -> !deadLettered.contains(posting.place()))
                    .toList();
            boolean readable = open.stream().anyMatch(posting -> posting.json() instanceof Item.Accepted);
            if (count > 0
                    && (postings.size() + open.size() > room || (readable && common != null && !form.equals(common)))) {
                break;
            }
            common = readable ? form : common;
            postings.addAll(open);
            count++;
            end = message.offset() + 1;
        }
        return new Batch(count, first.offset(), end, Objects.requireNonNullElse(common, Form.PLAIN), postings);
    }
}
