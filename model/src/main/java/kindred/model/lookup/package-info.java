/** A tenant's code lists. */
@NullMarked
package kindred.model.lookup;

import org.jspecify.annotations.NullMarked;
