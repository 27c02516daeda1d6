/** What a client posted, checked against the configuration and typed. */
@NullMarked
package kindred.model.input;

import org.jspecify.annotations.NullMarked;
