/** Routes for the business configuration, lookups and dictionaries. */
@NullMarked
package kindred.api.configuration;

import org.jspecify.annotations.NullMarked;
