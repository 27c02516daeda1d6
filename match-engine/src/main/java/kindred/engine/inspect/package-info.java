/** Finds what is doubtful in match rules, without looking at any data. */
@NullMarked
package kindred.engine.inspect;

import org.jspecify.annotations.NullMarked;
