/** The control schema, reached through Hibernate Reactive. */
@NullMarked
package kindred.tenants.database;

import org.jspecify.annotations.NullMarked;
