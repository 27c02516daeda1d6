/** Moving one tenant whole, to a file and back. */
@NullMarked
package kindred.api.backup;

import org.jspecify.annotations.NullMarked;
