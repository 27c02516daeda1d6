/** Reading and writing JSON text. */
@NullMarked
package kindred.model.json;

import org.jspecify.annotations.NullMarked;
