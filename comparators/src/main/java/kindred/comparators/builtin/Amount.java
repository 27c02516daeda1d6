package kindred.comparators.builtin;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The number found in a value, if any. A value without one is still a value. */
record Amount(@Nullable BigDecimal number) {}
