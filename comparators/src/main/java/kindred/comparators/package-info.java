/** The interfaces by which two values are compared. */
@NullMarked
package kindred.comparators;

import org.jspecify.annotations.NullMarked;
