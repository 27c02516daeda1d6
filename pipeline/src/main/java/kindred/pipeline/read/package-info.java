/** Reading entities, relations, matches and groups. */
@NullMarked
package kindred.pipeline.read;

import org.jspecify.annotations.NullMarked;
