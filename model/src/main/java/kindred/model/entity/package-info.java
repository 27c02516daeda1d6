/** Entities and relations: source records, and the decisions that group them. */
@NullMarked
package kindred.model.entity;

import org.jspecify.annotations.NullMarked;
