package kindred.cleansers.value;

import java.math.BigDecimal;
import java.util.List;
import kindred.cleansers.plugin.BadParameterException;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A place on the earth, in degrees. */
public record GeoPoint(double latitude, double longitude) {
    private static final double EARTH_RADIUS_MILES = 3958.8;

    /** Null unless the tuple is a latitude and a longitude within their ranges. */
    public static @Nullable GeoPoint read(List<@Nullable String> tuple) {
        if (tuple.size() != 2) {
            return null;
        }
        double latitude = degrees(tuple.get(0));
        double longitude = degrees(tuple.get(1));
        return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? new GeoPoint(latitude, longitude) : null;
    }

    /** The parameter {@code distance_miles} of a class whose operand has that many members, if known. */
    public static double reach(Parameters parameters, int members) {
        if (members != 0 && members != 2) {
            throw new BadParameterException("attributes", "of the multi operand must be a latitude and a longitude");
        }
        return parameters.number("distance_miles", 0.001, 10, 0.1);
    }

    /** By the haversine formula. */
    public double milesTo(GeoPoint other) {
        double north = StrictMath.sin(Math.toRadians(Math.abs(latitude - other.latitude)) / 2);
        double east = StrictMath.sin(Math.toRadians(Math.abs(longitude - other.longitude)) / 2);
        double haversine = north * north + (narrowing() * other.narrowing()) * (east * east);
        return 2 * EARTH_RADIUS_MILES * StrictMath.asin(Math.sqrt(Math.min(1, haversine)));
    }

    /** The length here of a degree of longitude, as a share of that at the equator. */
    public double narrowing() {
        return StrictMath.cos(Math.toRadians(latitude));
    }

    private static double degrees(@Nullable String text) {
        BigDecimal number = text == null ? null : Numbers.parse(text);
        return number == null ? Double.NaN : number.doubleValue();
    }
}
