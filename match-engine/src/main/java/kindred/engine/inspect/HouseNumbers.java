package kindred.engine.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import kindred.engine.Outline;
import kindred.model.rule.RuleNode;

/** Finds a rule that would merge neighbours, because nothing in it tells the houses of one street apart. */
final class HouseNumbers {
    private static final List<String> HOME = List.of("12 main street");
    private static final List<String> NEIGHBOUR = List.of("980 main street");
    private static final List<String> ELSEWHERE = List.of("12 harbor avenue");
    private static final Pattern ADDRESS = Pattern.compile("(?i)^(?!.*mail)(.*(addr|street)[^.]*|.*addr.*\\.line.?)$");
    private static final Pattern NUMBER =
            Pattern.compile("(?i)(house|street|building|premise)_?(number|num|no|nr)|premise$");

    private HouseNumbers() {}

    static List<Remark> in(Outline group) {
        if (!group.merges()
                || group.terms().stream()
                        .anyMatch(term -> NUMBER.matcher(term.attribute()).find())) {
            return List.of();
        }
        List<Remark> remarks = new ArrayList<>();
        for (Outline.Term term : group.terms()) {
            Outline.Classes classes = term.classes();
            if (classes != null
                    && comparesAddresses(term, classes)
                    && !classes.trial().accepts(HOME, ELSEWHERE)) {
                if (classes.trial().accepts(HOME, NEIGHBOUR)) {
                    remarks.add(remark(term, classes));
                } else if (classes.trial().accepts(HOME, HOME)
                        && required(group.definition().rule(), term.node())) {
                    return List.of();
                }
            }
        }
        return remarks;
    }

    private static boolean comparesAddresses(Outline.Term term, Outline.Classes classes) {
        return term.node() instanceof RuleNode.Comparison comparison
                && !comparison.operator().inverse()
                && (ADDRESS.matcher(term.attribute()).matches()
                        || ADDRESS.matcher(classes.comparator().name()).matches());
    }

    private static boolean required(RuleNode node, RuleNode leaf) {
        return node instanceof RuleNode.And and
                ? and.operands().stream().anyMatch(operand -> required(operand, leaf))
                : node.equals(leaf);
    }

    private static Remark remark(Outline.Term term, Outline.Classes classes) {
        return new Remark(
                Check.HOUSE_NUMBER_IGNORED,
                "houseNumberIgnored",
                term.spelled().path(),
                classes.comparator().name() + " ignores house numbers in '" + term.attribute() + "': it accepts '"
                        + HOME.get(0) + "' and '" + NEIGHBOUR.get(0)
                        + "', and this rule merges without review; StreetAddressComparator tells them apart",
                Map.of("attribute", term.spelled().uri(), "firstValue", HOME.get(0), "secondValue", NEIGHBOUR.get(0)));
    }
}
