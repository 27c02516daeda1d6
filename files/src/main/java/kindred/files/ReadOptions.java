package kindred.files;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.model.error.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a file. Whatever is null is detected.
 *
 * @param headerLine 0 for a file without a header
 * @param dateOrder settles the columns whose own values do not
 */
public record ReadOptions(
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable Integer headerLine,
        @Nullable String sheet,
        @Nullable DateStyle dateOrder) {
    public static final ReadOptions DETECT = parse(Map.of());
    public static final List<String> NAMES = List.of("encoding", "separator", "headerLine", "sheet", "dateOrder");

    /** Reads the options that are called as in {@link #NAMES}, and ignores all else. */
    public static ReadOptions parse(Map<String, String> given) {
        return new ReadOptions(
                Optional.ofNullable(given.get("encoding"))
                        .map(ReadOptions::encoding)
                        .orElse(null),
                Optional.ofNullable(given.get("separator"))
                        .map(ReadOptions::separator)
                        .orElse(null),
                Optional.ofNullable(given.get("headerLine"))
                        .map(ReadOptions::headerLine)
                        .orElse(null),
                given.get("sheet"),
                Optional.ofNullable(given.get("dateOrder"))
                        .map(ReadOptions::dateOrder)
                        .orElse(null));
    }

    private static Charset encoding(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException unknown) {
            throw wrong("encoding", "name an encoding, such as UTF-8, windows-1251 or Shift_JIS");
        }
    }

    private static char separator(String text) {
        if (text.equalsIgnoreCase("tab") || text.equals("\\t")) {
            return '\t';
        }
        if (text.length() != 1 || "\"\r\n".contains(text)) {
            throw wrong("separator", "be one character other than a quote or a line break, or the word tab");
        }
        return text.charAt(0);
    }

    private static int headerLine(String text) {
        if (!text.matches("\\d{1,6}")) {
            throw wrong("headerLine", "be the number of a line, or 0 for no header");
        }
        return Integer.parseInt(text);
    }

    private static DateStyle dateOrder(String text) {
        return DateStyle.order(text).orElseThrow(() -> wrong("dateOrder", "be day-first or month-first"));
    }

    private static Refusal wrong(String option, String demand) {
        return Faults.option(Faults.named(option) + " must " + demand);
    }
}
