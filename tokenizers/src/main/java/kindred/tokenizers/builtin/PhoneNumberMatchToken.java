package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.value.TenDigitPhones;
import kindred.tokenizers.Tokenizer;

/** The last ten digits; nothing for a shorter or a junk number. */
final class PhoneNumberMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS =
            KIND.define("PhoneNumberMatchToken", PhoneNumberMatchToken::new).withParameters("noiseDictionary");

    private final TenDigitPhones phones;

    private PhoneNumberMatchToken(Parameters parameters, ClassContext context) {
        phones = new TenDigitPhones(parameters, context);
    }

    @Override
    public Set<String> tokens(String value) {
        return Tokens.one(phones.read(value));
    }
}
