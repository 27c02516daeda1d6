/** The answers of the diagnostic calls, written from the engine's own traces. */
@NullMarked
package kindred.engine.explain;

import org.jspecify.annotations.NullMarked;
