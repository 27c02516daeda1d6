/** Taking merges apart, by hand and automatically, and saying why they were made. */
@NullMarked
package kindred.pipeline.unmerge;

import org.jspecify.annotations.NullMarked;
