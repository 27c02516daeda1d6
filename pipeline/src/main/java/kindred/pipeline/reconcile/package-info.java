/** Answers the queries of the reconciliation protocol, whichever version carries them. */
@NullMarked
package kindred.pipeline.reconcile;

import org.jspecify.annotations.NullMarked;
