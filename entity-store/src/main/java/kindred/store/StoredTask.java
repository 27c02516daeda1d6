package kindred.store;

import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import kindred.model.entity.Stamp;
import org.jspecify.annotations.Nullable;

/** A task as its last chunk left it. */
public record StoredTask(
        UUID id,
        UUID group,
        String type,
        String name,
        Map<String, String> parameters,
        TaskStatus status,
        Stamp created,
        Stamp updated,
        @Nullable Long started,
        @Nullable Long ended,
        Work work,
        @Nullable String error) {

    /**
     * What the chunks have done.
     *
     * @param state a JSON object for clients
     * @param busyMillis the time spent running, without pauses
     */
    public record Work(
            Map<String, String> checkpoint,
            String state,
            long processed,
            @Nullable Long total,
            long busyMillis) {
        public static final Work NONE = new Work(Map.of(), "{}", 0, null, 0);
    }

    /** Objects per second. */
    public double throughput() {
        return work.busyMillis == 0 ? 0 : 1000.0 * work.processed / work.busyMillis;
    }

    /** How long the rest will take at the speed so far; empty when that cannot be told. */
    public OptionalLong remainingMillis() {
        return status.finished() || work.total == null || throughput() == 0
                ? OptionalLong.empty()
                : OptionalLong.of(Math.round(1000 * Math.max(0, work.total - work.processed) / throughput()));
    }
}
