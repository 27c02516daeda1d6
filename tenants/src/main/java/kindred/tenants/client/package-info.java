/** A tenant's clients, their roles and their tokens. */
@NullMarked
package kindred.tenants.client;

import org.jspecify.annotations.NullMarked;
