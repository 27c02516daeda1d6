/** An entity's values pooled over its records, with the operational ones marked. */
@NullMarked
package kindred.model.profile;

import org.jspecify.annotations.NullMarked;
