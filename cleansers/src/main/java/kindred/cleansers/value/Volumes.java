package kindred.cleansers.value;

import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a volume in a product description. */
public final class Volumes {
    private static final Pattern VOLUME = Pattern.compile("(?<!\\d)(?<!\\d[.,])"
            + "(?:(?<grouped>[1-9]\\d{0,2}(?:,\\d{3}){1,4}(?:\\.\\d{1,9})?)|(?<plain>\\d{1,15}(?:[.,]\\d{1,9})?|(?<!\\p{L})\\.\\d{1,9}))"
            + "\\h*+(?<unit>ml|l|kg|g)(?![\\p{L}\\d])");
    private static final Map<String, BigDecimal> MILLILITRES = Map.of(
            "ml",
            BigDecimal.ONE,
            "l",
            BigDecimal.valueOf(1000),
            "kg",
            BigDecimal.valueOf(1000),
            "g",
            new BigDecimal("3785.41"));

    private Volumes() {}

    /** The first number with a unit, or null. The unit {@code g} is the gallon. */
    public static @Nullable BigDecimal millilitres(String text) {
        Matcher matcher = VOLUME.matcher(text);
        if (!matcher.find()) {
            return null;
        }
        String grouped = matcher.group("grouped");
        String number = grouped != null
                ? grouped.replace(",", "")
                : matcher.group("plain").replace(',', '.');
        return new BigDecimal(number).multiply(MILLILITRES.get(matcher.group("unit")));
    }
}
