/** Loads files into a tenant, as tasks. */
@NullMarked
package kindred.pipeline.imports;

import org.jspecify.annotations.NullMarked;
