/** Readings of a value as a number, phone, address and so on, shared by a comparator and its token class. */
@NullMarked
package kindred.cleansers.value;

import org.jspecify.annotations.NullMarked;
