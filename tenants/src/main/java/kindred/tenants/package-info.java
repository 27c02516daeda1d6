/** The registry of tenants and their physical configuration. */
@NullMarked
package kindred.tenants;

import org.jspecify.annotations.NullMarked;
