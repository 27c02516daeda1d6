/** Bearer tokens of an OpenID Connect issuer, and the console's sign-in there. */
@NullMarked
package kindred.api.oidc;

import org.jspecify.annotations.NullMarked;
