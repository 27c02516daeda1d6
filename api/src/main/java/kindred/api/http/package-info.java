/** The conventions that all routes share. */
@NullMarked
package kindred.api.http;

import org.jspecify.annotations.NullMarked;
