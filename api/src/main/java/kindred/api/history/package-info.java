/** The history of an entity, and the activity log. */
@NullMarked
package kindred.api.history;

import org.jspecify.annotations.NullMarked;
