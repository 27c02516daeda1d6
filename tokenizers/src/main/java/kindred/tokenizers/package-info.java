/** The interfaces by which a value becomes tokens, and the registry of all match classes. */
@NullMarked
package kindred.tokenizers;

import org.jspecify.annotations.NullMarked;
