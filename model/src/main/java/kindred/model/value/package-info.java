/** The spellings of typed values. */
@NullMarked
package kindred.model.value;

import org.jspecify.annotations.NullMarked;
