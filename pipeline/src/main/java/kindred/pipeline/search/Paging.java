package kindred.pipeline.search;

import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.jspecify.annotations.Nullable;

/** A part of a result, which is in id order unless {@code sort} names a property. */
public record Paging(@Nullable String sort, boolean descending, int offset, int max) {
    /** The most that {@code offset} and {@code max} may add up to. */
    public static final int WINDOW = 10_000;

    public Paging {
        if ((long) offset + max > WINDOW) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    "'offset' and 'max' may add up to " + WINDOW + " at most; use _scan to read more");
        }
    }
}
