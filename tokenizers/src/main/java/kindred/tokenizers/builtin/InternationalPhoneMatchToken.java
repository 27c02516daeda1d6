package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.value.InternationalPhones;
import kindred.tokenizers.Tokenizer;

/** The number in E.164 form, without its extension. */
final class InternationalPhoneMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define("InternationalPhoneMatchToken", InternationalPhoneMatchToken::new)
            .withParameters(InternationalPhones.PARAMETERS)
            .withValueKinds(ValueKind.TEXT, ValueKind.NUMBER);

    private final InternationalPhones phones;

    private InternationalPhoneMatchToken(Parameters parameters, ClassContext context) {
        phones = new InternationalPhones(parameters, context);
    }

    @Override
    public Set<String> tokens(String value) {
        InternationalPhones.Phone phone = phones.read(value);
        return phone == null ? Set.of() : Set.of(phone.number());
    }
}
