package kindred.learning;

import static kindred.learning.ColumnKind.*;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The features that different entities are apt to share all at once. Members of a household or a firm share a home and
 * a phone; tenants of a building share its address; branches of a chain share a name and a web site. Features of
 * no known meaning are inside too: if a shared one stood outside, the fit would come to take households for people.
 */
final class Circles {
    private static final List<Set<ColumnKind>> OF_PEOPLE = List.of(
            EnumSet.of(FAMILY_NAME, ADDRESS, POSTCODE, PLACE, PHONE, COMPANY, URL, NUMBER, CATEGORY, LIST, TEXT));
    private static final List<Set<ColumnKind>> OF_OTHERS = List.of(
            EnumSet.of(ADDRESS, POSTCODE, PLACE, NUMBER), EnumSet.of(COMPANY, URL, EMAIL, CATEGORY, LIST, TEXT));

    private static final Set<ColumnKind> WHEREABOUTS = EnumSet.of(ADDRESS, POSTCODE, PLACE, PHONE);

    private Circles() {}

    /** The features that change together when an entity moves; none unless there are several. */
    static List<Integer> whereabouts(Readings readings, boolean people) {
        List<Integer> members = IntStream.range(0, readings.count())
                .filter(f -> WHEREABOUTS.contains(readings.feature(f).kind())
                        && (people || readings.feature(f).kind() != PHONE))
                .boxed()
                .toList();
        return members.size() < 2 ? List.of() : members;
    }

    /** A circle needs something outside it that could tell its members apart. */
    static List<List<Integer>> of(Readings readings, boolean people) {
        return (people ? OF_PEOPLE : OF_OTHERS)
                .stream()
                        .map(kinds -> IntStream.range(0, readings.count())
                                .filter(f -> kinds.contains(readings.feature(f).kind()))
                                .boxed()
                                .toList())
                        .filter(members -> members.stream()
                                .anyMatch(f -> !readings.feature(f).plain()))
                        .filter(members -> IntStream.range(0, readings.count())
                                .anyMatch(f -> !members.contains(f)
                                        && !readings.feature(f).plain()))
                        .toList();
    }
}
