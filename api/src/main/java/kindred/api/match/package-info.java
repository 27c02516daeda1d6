/** Routes that show matches and take stewards' decisions. */
@NullMarked
package kindred.api.match;

import org.jspecify.annotations.NullMarked;
