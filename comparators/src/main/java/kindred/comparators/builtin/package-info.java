/** The comparators that ship with Kindred. */
@NullMarked
package kindred.comparators.builtin;

import org.jspecify.annotations.NullMarked;
