package kindred.tokenizers.builtin;

import java.math.BigDecimal;
import java.util.Set;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.text.Numbers;
import kindred.cleansers.words.Threshold;
import kindred.tokenizers.Tokenizer;

/** The number itself or, under {@code fuzzy}, the round numbers on either side of it. */
final class RangeNumericMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define("RangeNumericMatchToken", RangeNumericMatchToken::new)
            .withParameters("threshold")
            .withValueKinds(ValueKind.NUMBER, ValueKind.TEXT);

    private final NumberGrid grid;

    private RangeNumericMatchToken(Parameters parameters, ClassContext context) {
        grid = new NumberGrid(Threshold.read(parameters, "threshold")
                .filter(given -> context.fuzzy())
                .orElse(Threshold.zero()));
    }

    @Override
    public Set<String> tokens(String value) {
        BigDecimal number = Numbers.parse(value);
        return number == null ? Set.of() : grid.tokens(number);
    }
}
