/** Long tasks that run in chunks, survive a restart, and can be paused, resumed and stopped. */
@NullMarked
package kindred.pipeline.task;

import org.jspecify.annotations.NullMarked;
