package kindred.comparators.builtin;

import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.value.TenDigitPhones;
import org.jspecify.annotations.Nullable;

/** The same last ten digits. Shorter numbers match nothing, and junk numbers count as missing. */
final class PhoneNumberComparator extends KeyComparator {
    static final MatchClass<?> CLASS = KIND.define("PhoneNumberComparator", PhoneNumberComparator::new)
            .withParameters("noiseDictionary")
            .withTokenClass("PhoneNumberMatchToken");

    private final TenDigitPhones phones;

    private PhoneNumberComparator(Parameters parameters, ClassContext context) {
        phones = new TenDigitPhones(parameters, context);
    }

    @Override
    public @Nullable String prepare(String value) {
        return phones.read(value);
    }
}
