package kindred.learning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import kindred.cleansers.dictionary.Dictionaries;
import org.jspecify.annotations.Nullable;

/** Seeded tables of made-up people and companies with known duplicates, whose truth only the tests see. */
public record Generated(Table table, List<Integer> truth) {
    private static final List<String> GIVEN =
            Dictionaries.BUILT_IN.entries("SynonymFirstNamesNA_2020-09-01").orElseThrow();
    private static final String[] SYLLABLES =
            "ba ker mor ton wil ley har ris lan der son gar ci mi no ra vel ash ford by ham stein ko wal ski"
                    .split(" ", -1);
    private static final String[] TRADES =
            "Logistics Foods Dental Motors Consulting Bakery Systems Roofing Media Travel Insurance Plumbing"
                    .split(" ", -1);
    private static final String[] FORMS = {"", " Inc", " Inc.", " Incorporated", " LLC", " Ltd"};
    private static final String[][] STREETS = {{"Street", "St"}, {"Avenue", "Ave"}, {"Road", "Rd"}, {"Lane", "Ln"}};
    static final List<String> PEOPLE =
            List.of("Forename", "Family", "Born", "Sex", "Addr", "Town", "ZIP", "Tel", "E-Mail");
    static final List<String> COMPANIES =
            List.of("Account", "Location", "City", "Postal", "Switchboard", "Site", "Sector");

    /** People live in households, which share a family name, an address and a phone. */
    public static Generated people(long seed, int people, double duplicated) {
        Random dice = new Random(seed);
        List<List<String[]>> entities = new ArrayList<>();
        while (entities.size() < people) {
            String family = word(dice, 8_000);
            Home home = Home.of(dice, people);
            int members = dice.nextInt(3) == 0 ? 2 + dice.nextInt(3) : 1;
            Set<Integer> taken = new HashSet<>();
            for (int member = 0; member < members && entities.size() < people; member++) {
                int name = skewed(dice, 600) * 7 % 600;
                if (taken.add(name)) {
                    entities.add(person(dice, name, family, home, duplicated, people));
                }
            }
        }
        return shuffled(PEOPLE, entities, dice);
    }

    /** Some companies are branches of a chain, and some share a building. */
    static Generated companies(long seed, int companies, double duplicated) {
        Random dice = new Random(seed);
        List<List<String[]>> entities = new ArrayList<>();
        String[] previous = {};
        Home building = Home.of(dice, companies);
        while (entities.size() < companies) {
            int luck = entities.isEmpty() ? 9 : dice.nextInt(10);
            String trade = TRADES[skewed(dice, TRADES.length)];
            String stem = word(dice, 15_000) + (dice.nextBoolean() ? "" : " " + word(dice, 15_000));
            String[] firm = luck == 0
                    ? previous
                    : new String[] {stem + " " + trade, stem.replace(" ", "") + trade + ".example", trade};
            building = luck == 1 ? building : Home.of(dice, companies);
            previous = firm;
            String phone = phone(dice);
            List<String[]> rows = new ArrayList<>();
            for (int copy = copies(dice, duplicated); copy > 0; copy--) {
                String name = dice.nextInt(8) == 0 ? firm[0].substring(0, firm[0].lastIndexOf(' ')) : firm[0];
                rows.add(new String[] {
                    typed(dice, name, 0.1) + FORMS[dice.nextInt(FORMS.length)],
                    blank(dice, building.line(dice), 0.05),
                    typed(dice, building.town(), 0.05),
                    blank(dice, building.zip(), 0.15),
                    blank(dice, dice.nextInt(8) == 0 ? phone(dice) : phone, 0.25),
                    blank(dice, (dice.nextBoolean() ? "https://www." : "www.") + firm[1], 0.5),
                    blank(dice, firm[2], 0.3)
                });
            }
            entities.add(rows);
        }
        return shuffled(COMPANIES, entities, dice);
    }

    Generated withColumns(List<String> names) {
        return new Generated(new Table(names, table.rows()), truth);
    }

    Accuracy accuracy(Learned learned) {
        return Accuracy.of(
                Deduplication.run(table, learned.configuration(), Progress.NONE).labels(), truth);
    }

    private record Home(int number, String street, int type, String town, String zip, String phone) {
        static Home of(Random dice, int size) {
            int town = skewed(dice, 20 + size / 100);
            return new Home(
                    1 + skewed(dice, 900),
                    word(dice, 3_000),
                    dice.nextInt(STREETS.length),
                    word(town * 11 + 700),
                    Integer.toString(10_000 + (town * 37 + dice.nextInt(3)) % 90_000),
                    Generated.phone(dice));
        }

        String line(Random dice) {
            return number + " " + typed(dice, street, 0.08) + " " + STREETS[type][dice.nextInt(2)];
        }
    }

    private static List<String[]> person(Random dice, int name, String family, Home home, double duplicated, int size) {
        String[] names = GIVEN.get(name).split(",", -1);
        String born = "%d-%02d-%02d".formatted(1935 + dice.nextInt(70), 1 + dice.nextInt(12), 1 + dice.nextInt(28));
        String mail = names[0] + "." + family + dice.nextInt(100) + "@mail" + dice.nextInt(4) + ".example";
        List<String[]> rows = new ArrayList<>();
        for (int copy = copies(dice, duplicated); copy > 0; copy--) {
            int luck = dice.nextInt(100);
            String given =
                    luck < 8 ? names[dice.nextInt(names.length)] : luck < 11 ? names[0].substring(0, 1) : names[0];
            Home now = dice.nextInt(12) == 0 ? Home.of(dice, size) : home;
            rows.add(new String[] {
                typed(dice, luck > 96 ? family : given, 0.05),
                typed(dice, luck > 96 ? given : family, 0.08),
                blank(dice, dice.nextInt(20) == 0 ? born.substring(0, 9) + dice.nextInt(10) : born, 0.1),
                blank(dice, name % 2 == 0 ? "F" : "M", 0.1),
                blank(dice, now.line(dice), 0.05),
                typed(dice, now.town(), 0.04),
                blank(dice, now.zip(), 0.1),
                dice.nextInt(25) == 0 ? "000-000-0000" : blank(dice, now.phone(), 0.3),
                blank(dice, mail, 0.5)
            });
        }
        return rows;
    }

    private static Generated shuffled(List<String> columns, List<List<String[]>> entities, Random dice) {
        List<Map.Entry<Integer, String[]>> all = new ArrayList<>();
        for (int entity = 0; entity < entities.size(); entity++) {
            for (String[] row : entities.get(entity)) {
                all.add(Map.entry(entity, row));
            }
        }
        Collections.shuffle(all, dice);
        List<@Nullable String[]> rows = new ArrayList<>();
        all.forEach(entry -> rows.add(entry.getValue()));
        return new Generated(
                new Table(columns, rows), all.stream().map(Map.Entry::getKey).toList());
    }

    private static int copies(Random dice, double duplicated) {
        return dice.nextDouble() < duplicated ? 2 + dice.nextInt(3) : 1;
    }

    private static String phone(Random dice) {
        return "(%d) %03d-%04d".formatted(200 + dice.nextInt(40), dice.nextInt(1_000), dice.nextInt(10_000));
    }

    private static int skewed(Random dice, int size) {
        return (int) (size * Math.pow(dice.nextDouble(), 2.5));
    }

    private static String word(Random dice, int size) {
        return word(30 + skewed(dice, size));
    }

    private static String word(int number) {
        String last = SYLLABLES[number % SYLLABLES.length];
        return number < SYLLABLES.length ? last : last + word(number / SYLLABLES.length);
    }

    private static String blank(Random dice, String value, double chance) {
        return dice.nextDouble() < chance ? "" : value;
    }

    private static String typed(Random dice, String value, double chance) {
        if (dice.nextDouble() >= chance) {
            return value;
        }
        int at = dice.nextInt(value.length());
        return value.substring(0, at) + (char) ('a' + dice.nextInt(26)) + value.substring(at + dice.nextInt(2));
    }
}
