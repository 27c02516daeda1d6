/** What stewards decide: merges, marks and deletions. */
@NullMarked
package kindred.pipeline.steward;

import org.jspecify.annotations.NullMarked;
