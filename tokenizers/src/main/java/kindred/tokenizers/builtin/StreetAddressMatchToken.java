package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.text.Words;
import kindred.cleansers.value.StreetAddress;
import kindred.tokenizers.Tokenizer;

/** The house number with each end of the street's name: one typo spares at least one end. */
final class StreetAddressMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS =
            KIND.define("StreetAddressMatchToken", StreetAddressMatchToken::new).withValueKinds(ValueKind.TEXT);

    private static final int END = 2;

    @Override
    public Set<String> tokens(String value) {
        StreetAddress address = StreetAddress.read(value);
        int[] name = Words.codePoints(address.name());
        if (name.length < 2 * END) {
            return Tokens.one((address.numbers() + " " + address.name()).strip());
        }
        return Tokens.of(
                (address.numbers() + " " + new String(name, 0, END) + "*").strip(),
                (address.numbers() + " *" + new String(name, name.length - END, END)).strip());
    }
}
