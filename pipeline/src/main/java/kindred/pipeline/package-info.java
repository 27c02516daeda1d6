/** What every use case shares: the tenant, transactions and references. */
@NullMarked
package kindred.pipeline;

import org.jspecify.annotations.NullMarked;
