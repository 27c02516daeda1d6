/** Reads and writes tables as files. This is the one place that decodes them. */
@NullMarked
package kindred.files;

import org.jspecify.annotations.NullMarked;
