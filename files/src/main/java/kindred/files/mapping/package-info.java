/** Turns a file's rows into the records of a tenant. */
@NullMarked
package kindred.files.mapping;

import org.jspecify.annotations.NullMarked;
