/** What the OpenAPI document says beyond what scanning the routes can see. */
@NullMarked
package kindred.api.openapi;

import org.jspecify.annotations.NullMarked;
