/** The match cleansers that ship with Kindred. */
@NullMarked
package kindred.cleansers.builtin;

import org.jspecify.annotations.NullMarked;
