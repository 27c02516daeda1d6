/** Learns match groups from unlabelled data, and deduplicates tables in memory. */
@NullMarked
package kindred.learning;

import org.jspecify.annotations.NullMarked;
