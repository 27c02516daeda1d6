/** Holds writers to their tenant's limits. */
@NullMarked
package kindred.api.limits;

import org.jspecify.annotations.NullMarked;
