/** Reading and editing a business configuration as JSON, with every key kept. */
@NullMarked
package kindred.config.document;

import org.jspecify.annotations.NullMarked;
