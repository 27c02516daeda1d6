package kindred.pipeline.names;

import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kindred.model.entity.ObjectId;
import kindred.pipeline.Loader;
import kindred.pipeline.Tenant;
import kindred.store.Outbox;
import kindred.store.SearchIndex;
import kindred.store.Session;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the {@link NameIndex} of each tenant that is asked for names, and moves it along with the search index. One is
 * dropped after an hour, or when memory runs short, and read again on the next request. Thread-safe.
 */
public final class NameIndexes {
    private static final Duration LIFETIME = Duration.ofHours(1);
    private static final int MOST_CHANGES = 10_000;
    /** Under a bulk load, reading again may take one part in so many of the time. */
    private static final int READING_SHARE = 10;

    /** What shapes every name. While the search index is walked, its values are of two configurations. */
    private record Basis(long configuration, @Nullable Long indexed, long lookups, boolean walking) {}

    private record Kept(NameIndex index, Basis basis, long sequence, long restsUntil) {}

    private final Map<String, Keeper> keepers = new ConcurrentHashMap<>();
    private final int mostChanges;
    private final int readingShare;

    public NameIndexes() {
        this(MOST_CHANGES, READING_SHARE);
    }

    NameIndexes(int mostChanges, int readingShare) {
        this.mostChanges = mostChanges;
        this.readingShare = readingShare;
    }

    /** It knows at least what the search index knows in the loader's snapshot, except during a bulk load. */
    public NameIndex of(Tenant tenant, Loader loader) {
        return keepers.computeIfAbsent(tenant.schema(), this::keeper).current(tenant, loader);
    }

    private Keeper keeper(String schema) {
        CompletableFuture.delayedExecutor(LIFETIME.toSeconds(), TimeUnit.SECONDS)
                .execute(() -> keepers.remove(schema));
        return new Keeper();
    }

    private final class Keeper {
        private SoftReference<@Nullable Kept> reference = new SoftReference<>(null);

        synchronized NameIndex current(Tenant tenant, Loader loader) {
            Session session = loader.session();
            SearchIndex.State state = session.search().state();
            Basis basis = new Basis(
                    tenant.configurationVersion(), state.configuration(), state.lookups(), state.walkedTo() != null);
            long sequence = session.outbox().delivered(SearchIndex.CURSOR);
            Kept kept = reference.get();
            kept = kept == null || !kept.basis.equals(basis) ? null : followed(kept, sequence, tenant, loader);
            if (kept == null) {
                long start = System.nanoTime();
                NameIndex index = NameIndex.read(tenant, session.search().terms());
                kept = new Kept(index, basis, sequence, start + readingShare * (System.nanoTime() - start));
            }
            reference = new SoftReference<>(kept);
            return kept.index;
        }

        /** Null if the index has to be read again. */
        private @Nullable Kept followed(Kept kept, long sequence, Tenant tenant, Loader loader) {
            long events = sequence - kept.sequence;
            if (events <= 0 || (events > mostChanges && System.nanoTime() - kept.restsUntil < 0)) {
                return kept;
            }
            Outbox outbox = loader.session().outbox();
            if (events + kept.index.changes() > mostChanges || outbox.purged() > kept.sequence) {
                return null;
            }
            List<ObjectId> ids = outbox.read(kept.sequence, (int) events).stream()
                    .map(Outbox.Entry::event)
                    .flatMap(event -> Stream.concat(Stream.of(event.subject().id()), event.others().stream()))
                    .distinct()
                    .toList();
            return new Kept(kept.index.updated(tenant, loader, ids), kept.basis, sequence, kept.restsUntil);
        }
    }
}
