/** Who is calling, and whether they may. */
@NullMarked
package kindred.api.access;

import org.jspecify.annotations.NullMarked;
