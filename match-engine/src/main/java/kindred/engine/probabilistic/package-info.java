/** The arithmetic of probabilistic match groups, shared by matching and learning. */
@NullMarked
package kindred.engine.probabilistic;

import org.jspecify.annotations.NullMarked;
