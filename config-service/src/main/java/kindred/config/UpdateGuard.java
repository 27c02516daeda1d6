package kindred.config;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/**
 * What a writer believes the current configuration to be.
 *
 * @param unmodifiedSince from {@code If-Unmodified-Since}, in epoch milliseconds
 * @param tags from {@code If-Match}, without quotes; {@code *} stands for any version
 */
public record UpdateGuard(OptionalLong unmodifiedSince, List<String> tags) {
    public static final UpdateGuard NONE = new UpdateGuard(OptionalLong.empty(), List.of());

    private static final long SECOND = 1000;

    void check(Optional<SavedConfiguration> current) {
        if (!tags.isEmpty()
                && current.filter(saved -> tags.contains("*") || tags.contains(saved.tag()))
                        .isEmpty()) {
            throw stale("If-Match does not name the current version of the configuration");
        }
        if (current.isPresent()
                && unmodifiedSince.orElse(Long.MAX_VALUE) < current.get().updatedTime()) {
            throw stale("The configuration was changed at "
                    + Instant.ofEpochMilli(current.get().updatedTime()) + ", after the time in If-Unmodified-Since");
        }
    }

    /**
     * The next version's {@code updatedTime}. It also passes the writer's own date, or a second writer that sent the
     * same "now" would be let through. A date in the future guards nothing, and must not drag the time along with it.
     */
    long nextUpdatedTime(long previous, long now) {
        long sent = unmodifiedSince.orElse(Long.MAX_VALUE);
        long passed = sent <= now ? Math.max(previous, sent) : previous;
        return Math.max(now, passed + SECOND) / SECOND * SECOND;
    }

    private static Refusal stale(String cause) {
        return new Refusal(ErrorCode.STALE_CONFIGURATION, cause + "; read it again and repeat the change");
    }
}
