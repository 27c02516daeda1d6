/** Boots Quarkus with the settings of a command. */
@NullMarked
package kindred.api.boot;

import org.jspecify.annotations.NullMarked;
