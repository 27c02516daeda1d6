package kindred.cli.demo;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Seeded chance, and the kinds of damage that data suffers on its way into a source system. */
final class Dice {
    private final Random random;
    private int phones;
    private int keys = 10_000;

    Dice(long seed) {
        random = new Random(seed);
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** The value, or nothing where a source lacks it. */
    String known(int percent, String value) {
        return chance(percent) ? value : "";
    }

    /** Swaps, drops or doubles a letter other than the first. */
    String mistyped(int percent, String word) {
        if (word.length() < 5 || !chance(percent)) {
            return word;
        }
        int at = 1 + below(word.length() - 2);
        StringBuilder letters = new StringBuilder(word);
        switch (below(3)) {
            case 0 -> letters.deleteCharAt(at).insert(at + 1, word.charAt(at));
            case 1 -> letters.deleteCharAt(at);
            default -> letters.insert(at, word.charAt(at));
        }
        return letters.toString();
    }

    /** Ten digits that no one else has, in 555-0100 to 555-0199, which North America keeps for fiction. */
    String newPhone() {
        int serial = phones++;
        List<String> areas = Vocabulary.AREA_CODES;
        return areas.get(serial % areas.size()) + "5550" + (100 + serial / areas.size());
    }

    String writtenPhone(String digits) {
        String layout = pick(List.of("($1) $2-$3", "$1-$2-$3", "+1 $1 $2 $3", "$1$2$3"));
        return digits.replaceFirst("(...)(...)(....)", layout);
    }

    /** Billing is an old system that knows only ASCII capitals. */
    DemoRecord record(String type, String source, Map<String, String> values) {
        values.values().removeIf(String::isEmpty);
        if (source.equals("Billing")) {
            values.replaceAll((path, value) -> ascii(value).toUpperCase(Locale.ROOT));
        }
        LocalDate updated = LocalDate.of(2021, 1, 1).plusDays(below(1500));
        return new DemoRecord(type, source, source.charAt(0) + "-" + keys++, updated, values);
    }

    static String ascii(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }

    static String slug(String text) {
        return ascii(text).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }
}
