/** Refusals of bad input, with the codes that clients read. */
@NullMarked
package kindred.model.error;

import org.jspecify.annotations.NullMarked;
