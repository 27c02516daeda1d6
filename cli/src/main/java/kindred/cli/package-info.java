/** The commands of {@code kindred}, and the services that a server needs around it. */
@NullMarked
package kindred.cli;

import org.jspecify.annotations.NullMarked;
