/** The commands that work on files. */
@NullMarked
package kindred.cli.files;

import org.jspecify.annotations.NullMarked;
