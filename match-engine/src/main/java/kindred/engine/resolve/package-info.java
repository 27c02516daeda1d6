/** Resolves a batch of changed entities into merges and matches, in memory. */
@NullMarked
package kindred.engine.resolve;

import org.jspecify.annotations.NullMarked;
