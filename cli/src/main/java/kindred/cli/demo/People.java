package kindred.cli.demo;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Invents people, among them relatives who are easily mistaken for each other, and each source's view of them. */
final class People {
    static final String TYPE = "Individual";

    private record Person(
            List<String> given, String family, String suffix, LocalDate born, String email, String phone, Home home) {}

    private final Dice dice;
    private final Set<String> mailboxes = new HashSet<>();

    People(Dice dice) {
        this.dice = dice;
    }

    List<List<DemoRecord>> invent(int count) {
        List<Person> people = new ArrayList<>();
        while (people.size() < count) {
            if (dice.chance(2)) {
                people.addAll(parentAndNamesake());
            } else {
                Person person = person(dice.pick(Vocabulary.FAMILY_NAMES), "", dice.newPhone(), Home.invent(dice));
                people.add(person);
                Person partner = person(person.family, "", person.phone, person.home);
                if (dice.chance(12)
                        && partner.given.get(0).charAt(0) != person.given.get(0).charAt(0)) {
                    people.add(partner);
                }
            }
        }
        return people.stream().map(this::records).toList();
    }

    private Person person(String family, String suffix, String phone, Home home) {
        List<String> given = dice.pick(Vocabulary.GIVEN_NAMES);
        LocalDate born = LocalDate.of(1945, 1, 1).plusDays(dice.below(suffix.isEmpty() ? 21_000 : 9_000));
        return new Person(given, family, suffix, born, email(given, family), phone, home);
    }

    /** They share a name, a home and a telephone. */
    private List<Person> parentAndNamesake() {
        Person elder = person(dice.pick(Vocabulary.FAMILY_NAMES), "Sr", dice.newPhone(), Home.invent(dice));
        LocalDate born = elder.born.plusDays(9_000 + dice.below(3_000));
        String email = email(elder.given, elder.family);
        return List.of(elder, new Person(elder.given, elder.family, "Jr", born, email, elder.phone, elder.home));
    }

    private String email(List<String> given, String family) {
        String first = Dice.slug(dice.pick(given));
        String mailbox = (dice.chance(50) ? first + "." : first.substring(0, 1)) + Dice.slug(family);
        while (!mailboxes.add(mailbox)) {
            mailbox += dice.below(10);
        }
        return mailbox + "@example." + dice.pick(List.of("com", "org", "net"));
    }

    private List<DemoRecord> records(Person person) {
        List<String> sources = new ArrayList<>(List.of("CRM", "Billing", "Webshop"));
        sources.removeIf(source -> dice.chance(35));
        if (sources.isEmpty() || dice.chance(8)) {
            sources.add("Webshop");
        }
        return sources.stream().map(source -> record(person, source)).toList();
    }

    private DemoRecord record(Person person, String source) {
        boolean billing = source.equals("Billing");
        boolean webshop = source.equals("Webshop");
        int typos = source.equals("CRM") ? 0 : 12;
        boolean renamed = dice.chance(1);
        boolean moved = dice.chance(6);
        Map<String, String> values = new LinkedHashMap<>();
        values.put("FirstName", billing ? person.given.get(0) : dice.mistyped(typos, dice.pick(person.given)));
        values.put("LastName", renamed ? dice.pick(Vocabulary.FAMILY_NAMES) : dice.mistyped(typos, person.family));
        values.put("Suffix", dice.known(80, person.suffix));
        LocalDate born = dice.chance(1) ? person.born.plusYears(1) : person.born;
        values.put("BirthDate", dice.known(webshop ? 45 : 90, born.toString()));
        values.put(
                "Email", !webshop && dice.chance(5) ? "none@example.com" : dice.known(billing ? 50 : 92, person.email));
        if (dice.chance(webshop ? 40 : 80) && !moved) {
            values.put("Phone.Number", dice.writtenPhone(person.phone));
        }
        if (dice.chance(webshop ? 70 : 95)) {
            (moved ? Home.invent(dice) : person.home).writeTo(values, dice);
        }
        return dice.record(TYPE, source, values);
    }
}
