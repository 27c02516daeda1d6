/** Tasks that write a tenant's objects to files. */
@NullMarked
package kindred.pipeline.task.export;

import org.jspecify.annotations.NullMarked;
