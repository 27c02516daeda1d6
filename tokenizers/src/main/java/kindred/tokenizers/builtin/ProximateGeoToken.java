package kindred.tokenizers.builtin;

import java.util.List;
import java.util.Set;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.value.GeoPoint;
import kindred.tokenizers.MultiTokenizer;
import kindred.tokenizers.Tokenizer;
import org.jspecify.annotations.Nullable;

/** The grid cells around a place, so large that places within {@code distance_miles} share one, and its own cell. */
final class ProximateGeoToken implements MultiTokenizer {
    static final MatchClass<?> CLASS = KIND.define("ProximateGeoToken", ProximateGeoToken::new)
            .withParameters("distance_miles")
            .withValueKinds(ValueKind.NUMBER, ValueKind.TEXT);

    private static final double CELLS_PER_DEGREE_AT_ONE_MILE = 39.5;
    /** Half of {@code distance_miles}, in cells, at the equator. */
    private static final double HALF_REACH = 0.29;

    private static final double NARROWEST = 0.5;
    private static final double WIDEST = 20;

    private final double cellsPerDegree;

    private ProximateGeoToken(Parameters parameters, ClassContext context) {
        cellsPerDegree = CELLS_PER_DEGREE_AT_ONE_MILE
                / GeoPoint.reach(parameters, context.members(Tokenizer.KIND).size());
    }

    @Override
    public Set<String> tokens(List<@Nullable String> tuple) {
        GeoPoint point = GeoPoint.read(tuple);
        if (point == null) {
            return Set.of();
        }
        double row = point.latitude() * cellsPerDegree;
        double column = point.longitude() * cellsPerDegree;
        double width = Math.min(WIDEST, Math.max(NARROWEST, HALF_REACH / point.narrowing()));
        Set<String> tokens = Tokens.of("o" + cell(row) + ":" + cell(column));
        for (long north = cell(row - NARROWEST); north <= cell(row + NARROWEST); north++) {
            for (long east = cell(column - width); east <= cell(column + width); east++) {
                tokens.add(north + ":" + east);
            }
        }
        return tokens;
    }

    private static long cell(double position) {
        return (long) Math.floor(position);
    }
}
