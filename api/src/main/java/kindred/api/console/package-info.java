/** Serves the files that the module console has built. */
@NullMarked
package kindred.api.console;

import org.jspecify.annotations.NullMarked;
