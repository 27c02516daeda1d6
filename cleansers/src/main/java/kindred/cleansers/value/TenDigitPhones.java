package kindred.cleansers.value;

import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.Words;
import kindred.cleansers.words.NoiseWords;
import org.jspecify.annotations.Nullable;

/** Reads a phone number as its last ten digits. */
public final class TenDigitPhones {
    private static final int LENGTH = 10;

    private final NoiseWords junk;

    public TenDigitPhones(Parameters parameters, ClassContext context) {
        junk = parameters
                .word("noiseDictionary")
                .map(name -> NoiseWords.named(name, context, "last ten digits", TenDigitPhones::lastTen))
                .orElse(NoiseWords.NONE);
    }

    /** Empty for a shorter number, null for a junk one. */
    public @Nullable String read(String value) {
        String number = lastTen(value);
        return junk.contains(number) ? null : number;
    }

    private static String lastTen(String value) {
        String digits = Words.digits(value);
        return digits.length() < LENGTH ? "" : digits.substring(digits.length() - LENGTH);
    }
}
