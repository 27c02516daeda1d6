/** The configurable ways to cut a value into words, shared by comparators and token classes. */
@NullMarked
package kindred.cleansers.words;

import org.jspecify.annotations.NullMarked;
