/** The matcher: from the queue to merges, tokens and pairs. */
@NullMarked
package kindred.pipeline.match;

import org.jspecify.annotations.NullMarked;
