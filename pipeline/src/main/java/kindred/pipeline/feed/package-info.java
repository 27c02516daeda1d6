/** The outbox as consumers see it. */
@NullMarked
package kindred.pipeline.feed;

import org.jspecify.annotations.NullMarked;
