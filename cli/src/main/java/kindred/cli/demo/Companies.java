package kindred.cli.demo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Invents companies, among them subsidiaries that share a parent's name and website, and each source's view of them. */
final class Companies {
    static final String TYPE = "Organization";

    private record Company(String name, List<String> form, String taxId, String website, String phone, Home seat) {}

    private final Dice dice;
    private int registered;

    Companies(Dice dice) {
        this.dice = dice;
    }

    List<List<DemoRecord>> invent(int count) {
        Set<String> names = new HashSet<>();
        List<Company> companies = new ArrayList<>();
        while (companies.size() < count) {
            String name = dice.pick(Vocabulary.BRANDS) + " " + dice.pick(Vocabulary.TRADES);
            if (names.add(name)) {
                String website = Dice.slug(name) + ".example";
                companies.add(company(name, website));
                if (dice.chance(3)) {
                    companies.add(company(name + " " + dice.pick(List.of("North", "West", "Retail")), website));
                }
            }
        }
        return companies.stream().map(this::records).toList();
    }

    private Company company(String name, String website) {
        // No employer identification number starts with 00.
        String taxId = "00-" + (1_000_000 + 10_000 * registered++ + dice.below(10_000));
        return new Company(name, dice.pick(Vocabulary.LEGAL_FORMS), taxId, website, dice.newPhone(), Home.invent(dice));
    }

    private List<DemoRecord> records(Company company) {
        List<String> sources = new ArrayList<>(List.of("CRM", "Billing", "Registry"));
        sources.removeIf(source -> dice.chance(28));
        if (sources.isEmpty() || dice.chance(8)) {
            sources.add("CRM");
        }
        return sources.stream().map(source -> record(company, source)).toList();
    }

    private DemoRecord record(Company company, String source) {
        boolean official = source.equals("Registry");
        boolean crm = source.equals("CRM");
        Map<String, String> values = new LinkedHashMap<>();
        String name = official ? company.name : dice.mistyped(8, company.name);
        String form = official ? company.form.get(0) : dice.known(70, dice.pick(company.form));
        values.put("Name", (name + " " + form).strip());
        String taxId = official || dice.chance(50) ? company.taxId : company.taxId.replace("-", "");
        values.put("TaxId", dice.known(official ? 100 : crm ? 35 : 85, taxId));
        values.put(
                "Website", dice.known(crm ? 90 : 45, dice.pick(List.of("", "www.", "https://www.")) + company.website));
        if (dice.chance(75)) {
            values.put("Phone.Number", dice.writtenPhone(company.phone));
        }
        (dice.chance(8) ? Home.invent(dice) : company.seat).writeTo(values, dice);
        return dice.record(TYPE, source, values);
    }
}
