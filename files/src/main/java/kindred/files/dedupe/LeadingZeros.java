package kindred.files.dedupe;

import java.util.HashMap;
import java.util.Map;

/** A spreadsheet turns the code 02134 into 2134. Where a column has both, they are compared as one. */
final class LeadingZeros {
    private static final int SHORTEST = 4;
    private static final int MOST = 200_000;

    private final Map<String, String> byRest = new HashMap<>();

    void add(String value) {
        if (value.length() >= SHORTEST
                && value.charAt(0) == '0'
                && byRest.size() < MOST
                && value.chars().allMatch(Character::isDigit)) {
            int zeros = 1;
            while (zeros < value.length() - 1 && value.charAt(zeros) == '0') {
                zeros++;
            }
            byRest.putIfAbsent(value.substring(zeros), value);
        }
    }

    void addAll(LeadingZeros later) {
        later.byRest.forEach(byRest::putIfAbsent);
    }

    String restore(String value) {
        return byRest.getOrDefault(value, value);
    }
}
