/** The W3C reconciliation protocol in version 0.2 and in the 1.0 draft. */
@NullMarked
package kindred.api.reconcile;

import org.jspecify.annotations.NullMarked;
