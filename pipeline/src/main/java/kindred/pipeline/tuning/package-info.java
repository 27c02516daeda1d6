/** Tries match rules on a tenant's data without changing it: simulation and profiling. */
@NullMarked
package kindred.pipeline.tuning;

import org.jspecify.annotations.NullMarked;
