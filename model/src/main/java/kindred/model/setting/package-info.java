/** Settings that are checked before a server starts, and the PEM files that they name. */
@NullMarked
package kindred.model.setting;

import org.jspecify.annotations.NullMarked;
