/** One replica's life among the others: its roles, its probes, what it tells them, and how it stops. */
@NullMarked
package kindred.api.replica;

import org.jspecify.annotations.NullMarked;
