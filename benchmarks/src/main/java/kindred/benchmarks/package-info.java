/** The command, and the sections that it runs. */
@NullMarked
package kindred.benchmarks;

import org.jspecify.annotations.NullMarked;
