/** What the product is compared with. */
@NullMarked
package kindred.benchmarks.baseline;

import org.jspecify.annotations.NullMarked;
