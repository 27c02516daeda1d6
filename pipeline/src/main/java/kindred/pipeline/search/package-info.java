/** Finding entities and relations by filter, and the indexer that makes it fast. */
@NullMarked
package kindred.pipeline.search;

import org.jspecify.annotations.NullMarked;
