package kindred.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a delimited file is punctuated.
 *
 * @param declared whether the first line is Excel's {@code sep=;}
 * @param spaced whether spaces may stand around quotes
 * @param quoted false for tab-separated files that take quotes as text
 */
record Dialect(char separator, boolean declared, boolean spaced, boolean quoted) {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t]*(?:[\r\n]|$)");
    private static final String SEPARATORS = ",;\t|";
    private static final int ROWS = 200;

    /** Judges by the start of the file. */
    static Dialect of(String start, @Nullable Character given) {
        Matcher declaration = DECLARATION.matcher(start);
        boolean declared = declaration.lookingAt();
        char separator = given != null ? given : declared ? declaration.group(1).charAt(0) : guess(start);
        return new Dialect(separator, declared, spaced(start, separator), quoted(start, separator));
    }

    CsvReader.CsvReaderBuilder reader() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .quoteCharacter(quoted ? '"' : '\uFFFF')
                .commentCharacter('\uFFFE')
                .trimWhitespacesAroundQuotes(spaced)
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .maxBufferSize(2 * Row.MOST_CHARACTERS);
    }

    private static boolean spaced(String start, char separator) {
        String padded = separator + " ";
        return !Character.isWhitespace(separator)
                && (start.lines().findFirst().orElse("").contains(padded)
                        || start.contains(padded + '"')
                        || start.contains("\" " + separator));
    }

    private static boolean quoted(String start, char separator) {
        return separator != '\t'
                || new Dialect(separator, false, false, true).measure(start, Integer.MAX_VALUE, new ArrayList<>());
    }

    /** The separator that cuts most rows alike, with a bonus for cutting the first of them, the header, that way too. */
    private static char guess(String start) {
        char best = ',';
        double bestScore = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            List<Integer> widths = new ArrayList<>();
            boolean sound = new Dialect(separator, false, spaced(start, separator), quoted(start, separator))
                    .measure(start, ROWS, widths);
            List<Integer> cut = widths.stream().filter(width -> width > 1).toList();
            if (cut.isEmpty() || cut.size() * 3 < widths.size()) {
                continue;
            }
            int usual = cut.stream()
                    .distinct()
                    .max(Comparator.<Integer>comparingInt(width -> Collections.frequency(cut, width))
                            .thenComparingInt(width -> width))
                    .orElseThrow();
            double score = (double) Collections.frequency(cut, usual) / widths.size()
                    + (widths.get(0) >= usual ? 0.5 : 0)
                    + usual / 1e4;
            score /= sound ? 1 : 10;
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    /** Collects the rows' numbers of cells up to the first fault, and says whether there was none. */
    private boolean measure(String start, int rows, List<Integer> widths) {
        try {
            reader().allowUnclosedQuote(true).ofCsvRecord(start).stream()
                    .filter(record -> record.getFieldCount() > 1 || !Cells.blank(record.getField(0)))
                    .limit(rows)
                    .forEach(record -> widths.add(record.getFieldCount()));
            return true;
        } catch (CsvParseException malformed) {
            return false;
        }
    }
}
