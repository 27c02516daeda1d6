/** Routes for tenants and their clients. */
@NullMarked
package kindred.api.tenant;

import org.jspecify.annotations.NullMarked;
