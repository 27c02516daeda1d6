/** The packaged product in a process of its own, and clients for it. */
@NullMarked
package kindred.benchmarks.product;

import org.jspecify.annotations.NullMarked;
