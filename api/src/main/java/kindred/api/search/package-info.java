/** Searching, counting and scanning entities and relations. */
@NullMarked
package kindred.api.search;

import org.jspecify.annotations.NullMarked;
