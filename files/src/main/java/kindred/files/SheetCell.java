package kindred.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Gives a workbook's cell as text. Dates and leading zeros exist only in a number's format. */
final class SheetCell {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].");
    private static final Pattern DIGIT_MASK = Pattern.compile("0[0 -]{1,40}");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final MathContext SHOWN = new MathContext(15);
    private static final int LAST_DAY = 2_958_465;
    private static final int DAY_SECONDS = 86_400;

    private enum Shape {
        NUMBER,
        DATE,
        TIME
    }

    private final boolean from1904;
    private final Map<Integer, Shape> shapes = new HashMap<>();

    SheetCell(boolean from1904) {
        this.from1904 = from1904;
    }

    String text(Cell cell) {
        Object value = cell.getValue();
        if (value == null || cell.getType() == CellType.ERROR) {
            return "";
        }
        if (!(value instanceof BigDecimal number)) {
            return unescaped(value.toString());
        }
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        Shape shape =
                shapes.computeIfAbsent(Objects.requireNonNullElse(cell.getDataFormatId(), 0), id -> shape(id, format));
        if (shape != Shape.NUMBER && Math.abs(number.doubleValue()) <= LAST_DAY) {
            return moment(number.doubleValue(), shape);
        }
        String digits = plain((number.scale() > 0 ? number.round(SHOWN) : number).stripTrailingZeros());
        String mask = format.replace("\\", "");
        return DIGIT_MASK.matcher(mask).matches() ? masked(digits, mask) : digits;
    }

    /** Without an exponent, unless that would take more digits than any identifier has. */
    static String plain(BigDecimal number) {
        return Math.abs((long) number.scale()) > 40 ? number.toString() : number.toPlainString();
    }

    private static Shape shape(int id, String format) {
        if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return Shape.DATE;
        }
        String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
            return Shape.DATE;
        }
        return (id >= 18 && id <= 21) || codes.contains("h") ? Shape.TIME : Shape.NUMBER;
    }

    private String moment(double serial, Shape shape) {
        long seconds = Math.round(serial * DAY_SECONDS);
        // The 1900 system counts a 29 February 1900, which never was.
        LocalDate zero =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial >= 1 && serial < 60 ? 31 : 30);
        LocalDateTime moment = zero.atStartOfDay().plusSeconds(seconds);
        if (shape == Shape.TIME) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
        }
        return (moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? DateTimeFormatter.ISO_LOCAL_DATE
                        : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                .format(moment);
    }

    private static String masked(String digits, String mask) {
        if (!digits.chars().allMatch(Character::isDigit)) {
            return digits;
        }
        char[] shown = mask.toCharArray();
        int left = digits.length();
        for (int i = shown.length - 1; i >= 0 && left > 0; i--) {
            if (shown[i] == '0') {
                shown[i] = digits.charAt(--left);
            }
        }
        return digits.substring(0, left) + new String(shown);
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
