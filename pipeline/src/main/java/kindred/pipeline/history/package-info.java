/** What has happened: to one entity, and in a whole tenant. */
@NullMarked
package kindred.pipeline.history;

import org.jspecify.annotations.NullMarked;
