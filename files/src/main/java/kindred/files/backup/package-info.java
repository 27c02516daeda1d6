/** The file that holds one tenant whole. */
@NullMarked
package kindred.files.backup;

import org.jspecify.annotations.NullMarked;
