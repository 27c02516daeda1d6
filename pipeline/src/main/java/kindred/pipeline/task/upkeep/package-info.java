/** Tasks that bring stored matches and indexes up to date, or change many entities at once. */
@NullMarked
package kindred.pipeline.task.upkeep;

import org.jspecify.annotations.NullMarked;
