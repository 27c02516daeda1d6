package kindred.comparators.builtin;

import java.util.List;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.value.GeoPoint;
import kindred.comparators.MultiComparator;
import kindred.comparators.ValueComparator;
import org.jspecify.annotations.Nullable;

/** Two places, each a latitude and a longitude, within {@code distance_miles} of each other. */
final class ProximateGeoComparator implements MultiComparator<GeoPoint> {
    static final MatchClass<?> CLASS = KIND.define("ProximateGeoComparator", ProximateGeoComparator::new)
            .withParameters("distance_miles")
            .withValueKinds(ValueKind.NUMBER, ValueKind.TEXT)
            .withTokenClass("ProximateGeoToken");

    private final double miles;

    private ProximateGeoComparator(Parameters parameters, ClassContext context) {
        miles = GeoPoint.reach(parameters, context.members(ValueComparator.KIND).size());
    }

    @Override
    public @Nullable GeoPoint prepare(List<@Nullable String> tuple) {
        return GeoPoint.read(tuple);
    }

    @Override
    public boolean matches(GeoPoint first, GeoPoint second) {
        return first.milesTo(second) <= miles;
    }

    @Override
    public double relevance(GeoPoint first, GeoPoint second) {
        return Math.max(0, 1 - first.milesTo(second) / miles);
    }
}
