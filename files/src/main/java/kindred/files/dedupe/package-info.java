/** Deduplicates files without a server, and reports on the result. */
@NullMarked
package kindred.files.dedupe;

import org.jspecify.annotations.NullMarked;
