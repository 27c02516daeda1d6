/** Routes that report on background work: the queues and the event feed. */
@NullMarked
package kindred.api.status;

import org.jspecify.annotations.NullMarked;
