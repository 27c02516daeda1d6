/** Finds entities by name, despite typos, accents and word order. */
@NullMarked
package kindred.pipeline.names;

import org.jspecify.annotations.NullMarked;
