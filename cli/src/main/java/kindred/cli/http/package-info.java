/** What the commands' calls to a server have in common. */
@NullMarked
package kindred.cli.http;

import org.jspecify.annotations.NullMarked;
