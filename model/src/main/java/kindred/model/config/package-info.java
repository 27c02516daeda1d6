/** A tenant's business configuration as typed values, and its parser. */
@NullMarked
package kindred.model.config;

import org.jspecify.annotations.NullMarked;
