/** A tenant's stored code lists. */
@NullMarked
package kindred.config.lookup;

import org.jspecify.annotations.NullMarked;
