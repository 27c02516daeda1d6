/** Records from Kafka. */
@NullMarked
package kindred.events.ingest;

import org.jspecify.annotations.NullMarked;
