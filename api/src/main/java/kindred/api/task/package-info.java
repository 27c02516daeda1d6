/** Starting, watching and controlling tasks. */
@NullMarked
package kindred.api.task;

import org.jspecify.annotations.NullMarked;
