/** The server's output as JSON, a line for each entry. */
@NullMarked
package kindred.cli.log;

import org.jspecify.annotations.NullMarked;
