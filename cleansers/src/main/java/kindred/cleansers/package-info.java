/** Match cleansers: they rewrite a value for one match group and never change stored data. */
@NullMarked
package kindred.cleansers;

import org.jspecify.annotations.NullMarked;
