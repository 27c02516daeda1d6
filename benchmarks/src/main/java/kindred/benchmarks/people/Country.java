package kindred.benchmarks.people;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;

/**
 * The names and places from which people are drawn, whatever their number. The commonest given name has about 1.4% of
 * the people, the commonest surname 0.7%, and the largest city 3%.
 */
final class Country {
    private static final int POSTCODES = 20_000;
    private static final LocalDate OLDEST = LocalDate.of(1935, 1, 1);

    private record Town(String name, String state) {}

    private record District(Town town, String postcode, int areaCode) {}

    private final Skewed<String> givenNames;
    private final Skewed<String> surnames;
    private final Skewed<String> streets;
    private final Skewed<String> streetKinds = new Skewed<>(Words.STREET_KINDS, 1, 1);
    private final Skewed<String> mailHosts = new Skewed<>(Words.MAIL_HOSTS, 0, 1.3);
    private final Skewed<District> districts;
    private final Set<String> mailboxes = new HashSet<>();

    Country() {
        Random random = new Random(0);
        givenNames = new Skewed<>(Words.withTail(Words.GIVEN_NAMES, Words.GIVEN_ENDINGS, 8_000, random), 25, 1.3);
        surnames = new Skewed<>(Words.withTail(Words.SURNAMES, Words.SURNAME_ENDINGS, 150_000, random), 12, 0.95);
        streets = new Skewed<>(Words.withTail(Words.STREETS, Words.PLACE_ENDINGS, 30_000, random), 10, 0.9);
        Skewed<String> states = new Skewed<>(Words.STATES, 3, 1);
        Skewed<Town> towns = new Skewed<>(
                Words.withTail(List.of(), Words.PLACE_ENDINGS, 6_000, random).stream()
                        .map(name -> new Town(name, states.pick(random)))
                        .toList(),
                2,
                0.95);
        districts = new Skewed<>(
                random.ints(10_000, 100_000)
                        .distinct()
                        .limit(POSTCODES)
                        .mapToObj(code -> new District(towns.pick(random), Integer.toString(code), 201 + code / 130))
                        .toList(),
                2_000,
                1);
    }

    /** Somebody new, with every value known. No two people get the same mailbox. */
    Row person(int number, Random random) {
        String given = givenNames.pick(random);
        String surname = surnames.pick(random);
        District district = districts.pick(random);
        int house = 1 + (int) (random.nextDouble() * random.nextDouble() * random.nextDouble() * 9_000);
        return new Row(
                "",
                number,
                List.of(
                        given,
                        surname,
                        OLDEST.plusDays(random.nextInt(72 * 365)).toString(),
                        house + " " + streets.pick(random) + " " + streetKinds.pick(random),
                        district.town.name,
                        district.town.state,
                        district.postcode,
                        district.areaCode + "-" + (200 + random.nextInt(800)) + "-" + (1_000 + random.nextInt(9_000)),
                        mailbox(letters(given), letters(surname), random),
                        Integer.toString(100_000_000 + random.nextInt(800_000_000))));
    }

    private String mailbox(String given, String surname, Random random) {
        String name = switch (random.nextInt(4)) {
            case 0 -> given + "." + surname;
            case 1 -> given.charAt(0) + surname;
            case 2 -> given + surname.charAt(0);
            default -> given + surname;
        };
        String host = "@" + mailHosts.pick(random);
        String mailbox = name + host;
        while (!mailboxes.add(mailbox)) {
            mailbox = name + random.nextInt(10_000) + host;
        }
        return mailbox;
    }

    private static String letters(String name) {
        StringBuilder letters = new StringBuilder();
        Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .chars()
                .filter(letter -> letter >= 'a' && letter <= 'z')
                .forEach(letters::appendCodePoint);
        return letters.toString();
    }
}
