/** All SQL on tenant data. Each tenant has a schema; a batch costs a fixed number of statements. */
@NullMarked
package kindred.store;

import org.jspecify.annotations.NullMarked;
