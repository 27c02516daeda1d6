/** Request ids, access lines, and the log as JSON. */
@NullMarked
package kindred.api.log;

import org.jspecify.annotations.NullMarked;
