/** Matching a file of records against a tenant, without storing them. */
@NullMarked
package kindred.pipeline.task.external;

import org.jspecify.annotations.NullMarked;
