/** The calls that try match classes and rules without storing anything. */
@NullMarked
package kindred.api.tools;

import org.jspecify.annotations.NullMarked;
