/** Versions of the business configuration, and the rules compiled from them. */
@NullMarked
package kindred.config;

import org.jspecify.annotations.NullMarked;
