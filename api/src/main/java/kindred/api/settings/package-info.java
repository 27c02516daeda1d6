/** The server's settings, and the beans made from them. */
@NullMarked
package kindred.api.settings;

import org.jspecify.annotations.NullMarked;
