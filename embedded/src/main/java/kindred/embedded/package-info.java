/** A real PostgreSQL and a real Kafka broker, each kept in a directory. */
@NullMarked
package kindred.embedded;

import org.jspecify.annotations.NullMarked;
