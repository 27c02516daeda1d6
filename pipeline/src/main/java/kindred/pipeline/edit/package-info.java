/** Changes to parts of stored objects: single values, flags and crosswalks. */
@NullMarked
package kindred.pipeline.edit;

import org.jspecify.annotations.NullMarked;
