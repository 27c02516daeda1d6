package kindred.pipeline.feed;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import kindred.model.tenant.Destination;
import kindred.model.work.Parallel;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.store.Outbox.Entry;
import kindred.store.Session;

/** Fills one page. It ends at the number of messages asked for, at a size, or after many events that were held back. */
final class PageReader {
    private static final long CHARACTERS = 8 << 20;
    private static final int LOOKED_AT = 10_000;
    private static final int RUN = 1000;

    private final Tenants tenants;
    private final Tenant tenant;
    private final Session session;
    private final Destination destination;
    private final Envelopes envelopes;
    private final int max;

    private final List<Message> messages = new ArrayList<>();
    private long characters;
    private long position;

    PageReader(Tenants tenants, Tenant tenant, Session session, Destination destination, Envelopes envelopes, int max) {
        this.tenants = tenants;
        this.tenant = tenant;
        this.session = session;
        this.destination = destination;
        this.envelopes = envelopes;
        this.max = max;
    }

    Page after(long sequence) {
        long head = session.outbox().head();
        long last = Math.min(head, sequence + Math.max(max, LOOKED_AT));
        Slices slices = new Slices(session, max);
        position = sequence;
        while (position < last && !full()) {
            int length = (int)
                    Math.min(last - position, destination.isDefault() ? Math.min(RUN, max - messages.size()) : RUN);
            long end = position + length;
            List<Entry> wanted = session.outbox().read(position, length).stream()
                    .filter(entry -> destination.types().contains(Messages.type(entry)))
                    .toList();
            if (!slices.each(wanted, this::load, this::add)) {
                break;
            }
            position = end;
        }
        return new Page(List.copyOf(messages), position, position < head);
    }

    /** An event shows its object under the business configuration that was in force when it happened. */
    private Map<Long, Messages> load(List<Entry> slice) {
        Map<Long, Messages> byConfiguration = new HashMap<>();
        slice.stream()
                .collect(Collectors.groupingBy(Entry::configurationVersion))
                .forEach((version, entries) -> {
                    Tenant then = version == tenant.configurationVersion() ? tenant : tenants.at(tenant.id(), version);
                    byConfiguration.put(version, new Messages(then, session, destination, envelopes, entries));
                });
        return byConfiguration;
    }

    private boolean add(List<Entry> slice, Map<Long, Messages> byConfiguration) {
        // Small stored objects can make large messages, as when many refer to one, so writing stops at the size too.
        AtomicLong total = new AtomicLong(characters);
        Map<Long, Optional<Message>> written = new ConcurrentHashMap<>();
        Parallel.each(slice, entry -> {
            if (total.get() < CHARACTERS || entry.sequence() == slice.get(0).sequence()) {
                Optional<Message> message = requireNonNull(byConfiguration.get(entry.configurationVersion()))
                        .of(entry);
                message.ifPresent(made -> total.addAndGet(made.text().length()));
                written.put(entry.sequence(), message);
            }
        });
        for (Entry entry : slice) {
            if (!written.containsKey(entry.sequence())) {
                return false;
            }
            written.get(entry.sequence()).ifPresent(message -> {
                messages.add(message);
                characters += message.text().length();
            });
            position = entry.sequence();
            if (full()) {
                return false;
            }
        }
        return true;
    }

    private boolean full() {
        return messages.size() >= max || characters >= CHARACTERS;
    }
}
