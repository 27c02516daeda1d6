/** What comparators, token classes and cleansers share: how one is declared, found and built. */
@NullMarked
package kindred.cleansers.plugin;

import org.jspecify.annotations.NullMarked;
