/** Writing posted entities and relations, by crosswalk and in bulk. */
@NullMarked
package kindred.pipeline.ingest;

import org.jspecify.annotations.NullMarked;
