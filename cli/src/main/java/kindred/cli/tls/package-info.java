/** How a command reaches the server in its own process. */
@NullMarked
package kindred.cli.tls;

import org.jspecify.annotations.NullMarked;
