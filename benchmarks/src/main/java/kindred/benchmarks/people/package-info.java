/** Seeded people with known duplicates, and the rules that match them. */
@NullMarked
package kindred.benchmarks.people;

import org.jspecify.annotations.NullMarked;
