/** Spreading computation over the cores. */
@NullMarked
package kindred.model.work;

import org.jspecify.annotations.NullMarked;
