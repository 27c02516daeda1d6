package kindred.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the token index holds for one entity, and the versions that it was made from. */
public final class TokenSet {
    private final VersionKey entity;
    private final long configurationVersion;
    private final long[] hashes;
    private final boolean parked;
    private final @Nullable String trouble;

    /**
     * Takes over the array.
     *
     * @param hashes sorted and distinct
     * @param trouble why the entity was parked, or what was left out of its matching
     */
    public TokenSet(
            VersionKey entity, long configurationVersion, long[] hashes, boolean parked, @Nullable String trouble) {
        this.entity = entity;
        this.configurationVersion = configurationVersion;
        this.hashes = hashes;
        this.parked = parked;
        this.trouble = trouble;
    }

    public VersionKey entity() {
        return entity;
    }

    public long configurationVersion() {
        return configurationVersion;
    }

    public long[] hashes() {
        return hashes;
    }

    public boolean has(long hash) {
        return Arrays.binarySearch(hashes, hash) >= 0;
    }

    public boolean parked() {
        return parked;
    }

    public @Nullable String trouble() {
        return trouble;
    }
}
