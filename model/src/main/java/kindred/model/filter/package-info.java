/** The filter language: its parser, and what a filter means for an object in memory. */
@NullMarked
package kindred.model.filter;

import org.jspecify.annotations.NullMarked;
