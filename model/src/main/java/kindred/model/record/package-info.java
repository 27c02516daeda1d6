/** What a source supplied: crosswalks and their values. */
@NullMarked
package kindred.model.record;

import org.jspecify.annotations.NullMarked;
