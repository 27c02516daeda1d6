/** Routes that write and read entities and relations. */
@NullMarked
package kindred.api.entity;

import org.jspecify.annotations.NullMarked;
