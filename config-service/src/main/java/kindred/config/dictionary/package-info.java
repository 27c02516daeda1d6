/** The dictionaries that a tenant has uploaded. */
@NullMarked
package kindred.config.dictionary;

import org.jspecify.annotations.NullMarked;
