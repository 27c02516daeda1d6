/** The error shape that every failure takes. */
@NullMarked
package kindred.api.error;

import org.jspecify.annotations.NullMarked;
