package kindred.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity's values, prepared for the rules that built it. Immutable and safe to share between threads. */
public final class MatchDocument {
    private final Layout layout;
    private final @Nullable Object[] row;
    private final List<Shortfall> shortfalls;

    MatchDocument(Layout layout, @Nullable Object[] row, List<Shortfall> shortfalls) {
        this.layout = layout;
        this.row = row;
        this.shortfalls = shortfalls;
    }

    /** The values and tuples that limits kept out; {@link Phrases#shortfalls()} has those of the phrases. */
    public List<Shortfall> shortfalls() {
        return shortfalls;
    }

    @Nullable
    Object[] row(Layout expected) {
        if (layout != expected) {
            throw new IllegalArgumentException("the match document was built by other rules");
        }
        return row;
    }
}
