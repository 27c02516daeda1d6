package kindred.model.entity;

import org.jspecify.annotations.Nullable;

/** When an object is active, in epoch milliseconds; either end may be open. */
public record Period(@Nullable Long start, @Nullable Long end) {
    public static final Period ALWAYS = new Period(null, null);
}
