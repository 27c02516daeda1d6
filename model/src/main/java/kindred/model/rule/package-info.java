/** Match groups and match actions as typed trees. Only syntax is checked here; every part keeps its JSON path. */
@NullMarked
package kindred.model.rule;

import org.jspecify.annotations.NullMarked;
