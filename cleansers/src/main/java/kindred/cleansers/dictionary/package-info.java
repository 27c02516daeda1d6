/** Noise lists and name synonyms, built in or uploaded by a tenant. */
@NullMarked
package kindred.cleansers.dictionary;

import org.jspecify.annotations.NullMarked;
