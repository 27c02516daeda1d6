/** Background work that many tenants share fairly. */
@NullMarked
package kindred.pipeline.work;

import org.jspecify.annotations.NullMarked;
