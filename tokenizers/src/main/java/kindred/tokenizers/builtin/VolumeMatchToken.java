package kindred.tokenizers.builtin;

import java.math.BigDecimal;
import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.value.Volumes;
import kindred.cleansers.words.Threshold;
import kindred.tokenizers.Tokenizer;

/** The volume in millilitres or, given a tolerance, the round numbers on either side of it. */
final class VolumeMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define(
                    "VolumeMatchToken", (parameters, context) -> new VolumeMatchToken(parameters))
            .withParameters("toleranceLevel", "acceptUndefined");

    private final NumberGrid grid;
    private final Set<String> withoutVolume;

    private VolumeMatchToken(Parameters parameters) {
        grid = new NumberGrid(Threshold.read(parameters, "toleranceLevel").orElse(Threshold.zero()));
        withoutVolume = parameters.flag("acceptUndefined", false) ? Set.of("undefined") : Set.of();
    }

    @Override
    public Set<String> tokens(String value) {
        BigDecimal volume = Volumes.millilitres(value);
        return volume == null ? withoutVolume : grid.tokens(volume);
    }
}
