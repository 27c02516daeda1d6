package kindred.cleansers.value;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber.PhoneNumber;
import java.util.List;
import java.util.Locale;
import kindred.cleansers.plugin.BadParameterException;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.Words;
import kindred.cleansers.words.NoiseWords;
import org.jspecify.annotations.Nullable;

/** Reads a phone number by its country's numbering plan. */
public final class InternationalPhones {
    public static final List<String> PARAMETERS = List.of("defaultRegion", "noiseDictionary");

    private final PhoneNumberUtil plans = PhoneNumberUtil.getInstance();
    private final String region;
    private final NoiseWords junk;

    /** The number in E.164 form; the extension may be empty. */
    public record Phone(String number, String extension) {}

    public InternationalPhones(Parameters parameters, ClassContext context) {
        region = parameters.word("defaultRegion").orElse("US").toUpperCase(Locale.ROOT);
        if (!plans.getSupportedRegions().contains(region)) {
            throw new BadParameterException("defaultRegion", "must be a two-letter country code such as US or DE");
        }
        junk = NoiseWords.named(
                parameters.word("noiseDictionary").orElse("phonenumber"), context, "digits", Words::digits);
    }

    /** Null for junk, and for what cannot be a complete number. */
    public @Nullable Phone read(String value) {
        try {
            PhoneNumber parsed = plans.parse(value, region);
            String national = plans.getNationalSignificantNumber(parsed);
            String full = parsed.getCountryCode() + national;
            boolean complete = plans.isPossibleNumberWithReason(parsed) == PhoneNumberUtil.ValidationResult.IS_POSSIBLE;
            boolean listed = junk.contains(national) || junk.contains(full) || junk.contains(Words.digits(value));
            return complete && !listed ? new Phone("+" + full, parsed.getExtension()) : null;
        } catch (NumberParseException e) {
            return null;
        }
    }
}
