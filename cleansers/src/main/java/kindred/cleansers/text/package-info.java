/** Normal forms of text: case, accents, words, stems and phonetic codes. */
@NullMarked
package kindred.cleansers.text;

import org.jspecify.annotations.NullMarked;
