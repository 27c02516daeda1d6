package kindred.engine.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kindred.cleansers.plugin.Parameters;
import kindred.engine.Outline;
import kindred.model.error.Problem;
import kindred.model.rule.MatchGroup;

/** The inspections that look at one group by itself. */
final class GroupChecks {
    private final Outline group;
    private final List<Remark> remarks = new ArrayList<>();

    private GroupChecks(Outline group) {
        this.group = group;
    }

    static List<Remark> of(Outline group) {
        GroupChecks checks = new GroupChecks(group);
        checks.whole();
        group.errors().forEach(checks::badClass);
        group.terms().forEach(checks::term);
        checks.remarks.addAll(MissedValues.in(group));
        checks.remarks.addAll(HouseNumbers.in(group));
        return checks.remarks;
    }

    private void whole() {
        MatchGroup definition = group.definition();
        if (!definition.useOvOnly()) {
            remarks.add(new Remark(
                    Check.PREFER_OV_ONLY,
                    "ovOnlyIsNotSetForMatchGroup",
                    definition.path(),
                    definition.name() + " compares every value that any source has supplied; with useOvOnly it would"
                            + " compare only the operational ones, and make fewer tokens",
                    Map.of("matchGroup", definition.uri())));
        }
        if (group.status().fault() == null && !group.vetoes() && !group.status().makesPhrases()) {
            remarks.add(new Remark(
                    Check.NO_TOKENS,
                    "noTokens",
                    definition.path(),
                    "The rule makes no token phrases, so it judges only the pairs that other groups find",
                    Map.of()));
        }
        if (definition.probabilistic() == null) {
            Set<String> seen = new HashSet<>();
            Set<String> reported = new HashSet<>();
            for (Outline.Term term : group.terms()) {
                if (!seen.add(term.attribute()) && reported.add(term.attribute())) {
                    add(
                            Check.REPEATED_ATTRIBUTE,
                            "multipleAttributeUsagesInMatchRule",
                            term,
                            "'" + term.attribute() + "' occurs more than once in the rule",
                            Map.of());
                }
            }
        }
    }

    private void badClass(Problem error) {
        switch (error.code()) {
            case UNKNOWN_COMPARATOR_CLASS -> add(Check.BAD_COMPARATOR, "comparatorClassNotFound", error);
            case NOT_A_COMPARATOR_CLASS -> add(Check.BAD_COMPARATOR, "notComparatorClass", error);
            case UNKNOWN_TOKEN_CLASS -> add(Check.BAD_TOKEN_CLASS, "matchTokenClassNotFound", error);
            case NOT_A_TOKEN_CLASS -> add(Check.BAD_TOKEN_CLASS, "notMatchTokenClass", error);
            default -> {}
        }
    }

    private void term(Outline.Term term) {
        if (term.constraint() && term.ignoreInToken()) {
            add(
                    Check.CONSTRAINT_IGNORED,
                    "equalsIsIgnoredInToken",
                    term,
                    "'" + term.attribute() + "' is in ignoreInToken, so entities that fail its constraint make tokens"
                            + " too",
                    Map.of());
        }
        Outline.Classes classes = term.classes();
        if (classes == null || !term.tokenised()) {
            return;
        }
        Outline.Choice comparator = classes.comparator();
        Outline.Choice token = classes.tokenClass();
        Outline.Choice own = classes.ownTokenClass();
        Map<String, String> names = Map.of("comparatorClass", comparator.name(), "matchTokenClass", token.name());
        if (!token.name().equals(own.name())) {
            add(
                    Check.FOREIGN_TOKEN_CLASS,
                    "tokenComparatorContractViolation",
                    term,
                    "'" + term.attribute() + "' has the token class " + token.name() + ", where " + comparator.name()
                            + " is meant to go with " + own.name(),
                    names);
        }
        // The comparator's parameters, as its own token class spells them, are what that class should be given.
        Outline.Choice model = token.name().equals(own.name()) ? own : comparator;
        List<String> differing = token.declared().parameters().stream()
                .filter(model.declared().parameters()::contains)
                .filter(name -> !only(name, token).equals(only(name, model)))
                .toList();
        if (!differing.isEmpty()) {
            add(
                    Check.PARAMETERS_DIFFER,
                    "tokenComparatorParametersMismatch",
                    term,
                    "On '" + term.attribute() + "', " + token.name() + " and " + comparator.name() + " differ in "
                            + String.join(", ", differing),
                    names);
        }
    }

    private static Parameters only(String name, Outline.Choice choice) {
        Parameters given = choice.parameters();
        return given.without(given.without(List.of(name)).names());
    }

    private void add(Check check, String id, Problem error) {
        remarks.add(new Remark(check, id, error.path(), error.message(), Map.of()));
    }

    private void add(Check check, String id, Outline.Term term, String text, Map<String, String> more) {
        Map<String, String> parameters = new HashMap<>(more);
        parameters.put("attribute", term.spelled().uri());
        remarks.add(new Remark(check, id, term.spelled().path(), text, parameters));
    }
}
