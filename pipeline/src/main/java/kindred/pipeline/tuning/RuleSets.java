package kindred.pipeline.tuning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tally of each match group, and a number for each list of groups, so that a table can hold it; 0 is the empty list. */
final class RuleSets {
    private final Map<String, Map<String, RuleTally>> byTypeAndUri = new HashMap<>();
    private final List<RuleTally> tallies = new ArrayList<>();
    private final List<List<RuleTally>> sets = new ArrayList<>(List.of(List.of()));
    private final List<Map<RuleTally, Integer>> longer = new ArrayList<>(List.of(new HashMap<>()));

    RuleTally tally(String type, String uri) {
        return byTypeAndUri.computeIfAbsent(type, name -> new HashMap<>()).computeIfAbsent(uri, key -> {
            RuleTally tally = new RuleTally(tallies.size(), uri);
            tallies.add(tally);
            return tally;
        });
    }

    RuleTally tally(int number) {
        return tallies.get(number);
    }

    int with(int set, RuleTally more) {
        return longer.get(set).computeIfAbsent(more, key -> {
            sets.add(Stream.concat(sets.get(set).stream(), Stream.of(more))
                    .distinct()
                    .toList());
            longer.add(new HashMap<>());
            return sets.size() - 1;
        });
    }

    int of(String type, List<String> uris) {
        int set = 0;
        for (String uri : uris) {
            set = with(set, tally(type, uri));
        }
        return set;
    }

    List<RuleTally> members(int set) {
        return sets.get(set);
    }

    List<String> uris(int set) {
        return members(set).stream().map(tally -> tally.uri).toList();
    }
}
