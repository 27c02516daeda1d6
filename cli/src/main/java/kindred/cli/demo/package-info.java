/** The example tenant: invented records, loaded and inspected through the public HTTP API. */
@NullMarked
package kindred.cli.demo;

import org.jspecify.annotations.NullMarked;
