/** The token classes that ship with Kindred. */
@NullMarked
package kindred.tokenizers.builtin;

import org.jspecify.annotations.NullMarked;
