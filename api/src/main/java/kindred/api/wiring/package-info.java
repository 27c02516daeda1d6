/** Builds the use cases and starts the background work. */
@NullMarked
package kindred.api.wiring;

import org.jspecify.annotations.NullMarked;
