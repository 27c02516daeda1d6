/** Compiles match groups, builds match documents and token phrases, and evaluates pairs. */
@NullMarked
package kindred.engine;

import org.jspecify.annotations.NullMarked;
