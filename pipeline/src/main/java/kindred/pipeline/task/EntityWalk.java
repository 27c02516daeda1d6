package kindred.pipeline.task;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.store.Census;
import kindred.store.Census.Entry;
import kindred.store.Session;

/**
 * Visits entities in id order, some each chunk, keeping its place in the checkpoint. It visits those in the file
 * {@link #LIST} if the task has one, and otherwise those that exist when it sets out; parameters narrow either.
 */
public final class EntityWalk {
    public static final String LIST = "entities";
    /** Bare names, comma-separated. */
    public static final String TYPE = "entityType";

    public static final String SINCE = "updatedSince";
    public static final String TILL = "updatedTill";
    public static final String SKIP = "skipEntitiesCount";
    public static final String LIMIT = "entitiesLimit";

    private static final String PLACE = "walk.place";
    private static final String END = "walk.end";
    private static final String SEEN = "walk.seen";

    private final Chunk chunk;
    private final Checkpoint checkpoint;
    private final OptionalLong listBytes;
    private final List<String> types;
    private final long since;
    private final long till;
    private final long skip;
    private final long limit;

    public EntityWalk(Chunk chunk) {
        this.chunk = chunk;
        this.checkpoint = chunk.checkpoint();
        this.listBytes = chunk.size(LIST);
        this.types = chunk.list(TYPE);
        this.since = chunk.number(SINCE, Long.MIN_VALUE);
        this.till = chunk.number(TILL, Long.MAX_VALUE);
        this.skip = chunk.number(SKIP, 0);
        this.limit = chunk.number(LIMIT, Long.MAX_VALUE);
        if (checkpoint.text(END).isEmpty()) {
            rewind();
            long all = listBytes.isPresent() ? listBytes.getAsLong() / Long.BYTES : census().count(types, since, till);
            chunk.expect(Math.min(limit, Math.max(0, all - skip)));
        }
    }

    /** The input of a task that visits only these entities. */
    public static Map<String, InputStream> only(Collection<ObjectId> ids) {
        return Map.of(LIST, new ByteArrayInputStream(encode(ids)));
    }

    /** A piece of the file {@link #LIST}. */
    public static byte[] encode(Collection<ObjectId> ids) {
        Set<ObjectId> sorted = new TreeSet<>(ids);
        ByteBuffer bytes = ByteBuffer.allocate(sorted.size() * Long.BYTES);
        sorted.forEach(id -> bytes.putLong(id.number()));
        return bytes.array();
    }

    /** The entities that hold the entries, by type. */
    public static Map<String, Set<ObjectId>> byType(List<Entry> entries) {
        return entries.stream()
                .collect(Collectors.groupingBy(
                        Entry::type, TreeMap::new, Collectors.mapping(Entry::holder, Collectors.toSet())));
    }

    /** Starts again, with the entities that exist now. */
    public void rewind() {
        checkpoint.set(PLACE, 0);
        checkpoint.set(SEEN, 0);
        checkpoint.set(END, listBytes.orElseGet(census()::last));
    }

    public boolean ended() {
        return checkpoint.number(PLACE) >= checkpoint.number(END) || checkpoint.number(SEEN) - skip >= limit;
    }

    /** Looks at {@code max} ids and returns the wanted ones, which may be none. A loser's id counts only in a list. */
    public List<Entry> next(int max) {
        List<Entry> wanted = new ArrayList<>();
        for (Entry entry : contributors(chunk.change().session(), max)) {
            if ((entry.live() || listBytes.isPresent()) && entry.updated() >= since && entry.updated() <= till) {
                long position = checkpoint.add(SEEN, 1) - skip;
                if (position > 0 && position <= limit) {
                    wanted.add(entry);
                }
            }
        }
        return wanted;
    }

    /** Looks at {@code max} ids and returns every contributor of the wanted types, whatever the other parameters. */
    public List<Entry> contributors(Session session, int max) {
        long place = checkpoint.number(PLACE);
        List<Entry> entries;
        if (listBytes.isPresent()) {
            ByteBuffer bytes = ByteBuffer.wrap(chunk.read(LIST, place, max * Long.BYTES));
            entries = session.census()
                    .of(Stream.generate(() -> new ObjectId(bytes.getLong()))
                            .limit(bytes.limit() / Long.BYTES)
                            .toList());
            checkpoint.add(PLACE, bytes.limit());
        } else {
            entries = session.census().between(place, checkpoint.number(END), max);
            checkpoint.set(
                    PLACE,
                    entries.size() < max
                            ? checkpoint.number(END)
                            : entries.get(max - 1).id().number());
        }
        return entries.stream()
                .filter(entry -> types.isEmpty() || types.contains(entry.type()))
                .toList();
    }

    private Census census() {
        return chunk.change().session().census();
    }
}
