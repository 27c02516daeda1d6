/** Entities and relations as clients read them. */
@NullMarked
package kindred.model.wire;

import org.jspecify.annotations.NullMarked;
