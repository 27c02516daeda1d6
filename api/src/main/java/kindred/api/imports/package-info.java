/** Loading files over REST. */
@NullMarked
package kindred.api.imports;

import org.jspecify.annotations.NullMarked;
