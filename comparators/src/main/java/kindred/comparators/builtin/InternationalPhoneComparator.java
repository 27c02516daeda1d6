package kindred.comparators.builtin;

import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.value.InternationalPhones;
import kindred.cleansers.value.InternationalPhones.Phone;
import kindred.comparators.ValueComparator;
import org.jspecify.annotations.Nullable;

/** The same number in the same country, however it is dialled, and no two different extensions. */
final class InternationalPhoneComparator implements ValueComparator<Phone> {
    static final MatchClass<?> CLASS = KIND.define("InternationalPhoneComparator", InternationalPhoneComparator::new)
            .withParameters(InternationalPhones.PARAMETERS)
            .withValueKinds(ValueKind.TEXT, ValueKind.NUMBER)
            .withTokenClass("InternationalPhoneMatchToken");

    private final InternationalPhones phones;

    private InternationalPhoneComparator(Parameters parameters, ClassContext context) {
        phones = new InternationalPhones(parameters, context);
    }

    @Override
    public @Nullable Phone prepare(String value) {
        return phones.read(value);
    }

    @Override
    public boolean matches(Phone first, Phone second) {
        return first.number().equals(second.number())
                && (first.extension().isEmpty()
                        || second.extension().isEmpty()
                        || first.extension().equals(second.extension()));
    }
}
