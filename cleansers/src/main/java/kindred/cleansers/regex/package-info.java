/** Configured regexes, run under a budget of steps. */
@NullMarked
package kindred.cleansers.regex;

import org.jspecify.annotations.NullMarked;
