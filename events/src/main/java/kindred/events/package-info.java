/** The relay from the outbox to Kafka. */
@NullMarked
package kindred.events;

import org.jspecify.annotations.NullMarked;
