/** The Quarkus application and its entry point. */
@NullMarked
package kindred.api;

import org.jspecify.annotations.NullMarked;
