/** A tenant's physical configuration, typed. */
@NullMarked
package kindred.model.tenant;

import org.jspecify.annotations.NullMarked;
