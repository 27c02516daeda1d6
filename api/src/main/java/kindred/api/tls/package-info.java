/** TLS on the HTTP port. */
@NullMarked
package kindred.api.tls;

import org.jspecify.annotations.NullMarked;
