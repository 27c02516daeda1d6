/** Learns a match group from a tenant's own entities. */
@NullMarked
package kindred.pipeline.learn;

import org.jspecify.annotations.NullMarked;
