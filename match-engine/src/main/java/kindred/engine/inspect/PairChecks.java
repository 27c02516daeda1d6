package kindred.engine.inspect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.engine.Outline;
import kindred.model.rule.MatchGroup;

/** The inspections that compare a group with the others of its type. Faulty and probabilistic groups take no part. */
final class PairChecks {
    private final Map<String, Shape> shapes = new LinkedHashMap<>();
    private final double percentIgnored;

    PairChecks(List<Outline> groups, double percentIgnored) {
        groups.stream()
                .filter(group ->
                        group.status().fault() == null && group.definition().probabilistic() == null)
                .forEach(group -> shapes.put(group.status().uri(), Shape.of(group)));
        this.percentIgnored = percentIgnored;
    }

    List<Remark> of(Outline group) {
        String uri = group.status().uri();
        Shape one = shapes.get(uri);
        List<Remark> remarks = new ArrayList<>();
        shapes.forEach((otherUri, other) -> {
            if (one != null && !otherUri.equals(uri) && other.group().vetoes() == group.vetoes()) {
                tokens(one, other).ifPresent(remarks::add);
                comparison(one, other).ifPresent(remarks::add);
                strictness(one, other).ifPresent(remarks::add);
                fuzzyClasses(one, other).ifPresent(remarks::add);
            }
        });
        return remarks;
    }

    private Optional<Remark> tokens(Shape one, Shape other) {
        long shared =
                one.tokenised().stream().filter(other.tokenised()::contains).count();
        if (shared == 0) {
            return Optional.empty();
        }
        if (one.tokens().equals(other.tokens())) {
            return remark(Check.DUPLICATE_TOKENS, "duplicateTokenDefinition", one, "defines the same tokens as", other);
        }
        int larger = Math.max(one.tokenised().size(), other.tokenised().size());
        return shared * 100 >= (100 - percentIgnored) * larger
                ? remark(
                        Check.SIMILAR_TOKENS,
                        "similarTokenDefinition",
                        one,
                        "could share its tokens, with more attributes in ignoreInToken, with",
                        other)
                : Optional.empty();
    }

    private static Optional<Remark> comparison(Shape one, Shape other) {
        if (one.comparison().equals(other.comparison())) {
            return remark(
                    Check.DUPLICATE_GROUP,
                    "duplicateComparatorGroupDefinition",
                    one,
                    "has the same attributes, operators, comparators and constraints as",
                    other);
        }
        return one.apartFromValues().equals(other.apartFromValues())
                ? remark(
                        Check.ONLY_CONSTRAINT_DIFFERS,
                        "onlyEqualsConstraintValuesAreDifferent",
                        one,
                        "differs only in the values of constraints from",
                        other)
                : Optional.empty();
    }

    /** A strict rule that merges, beside a looser one that asks a steward, is how rules are meant to be written. */
    private static Optional<Remark> strictness(Shape one, Shape other) {
        return one.attributes().containsAll(other.attributes())
                        && !(one.group().merges() && !other.group().merges())
                ? remark(Check.LESS_STRICT_GROUP, "lessStrictGroupFound", one, "has all the attributes of", other)
                : Optional.empty();
    }

    private static Optional<Remark> fuzzyClasses(Shape one, Shape other) {
        return one.apartFromFuzzy().equals(other.apartFromFuzzy())
                        && !one.classes().equals(other.classes())
                ? remark(
                        Check.ONLY_FUZZY_CLASSES_DIFFER,
                        "matchGroupsDiffersByFuzzyTokenComparatorOnly",
                        one,
                        "differs only in the classes of fuzzy attributes from",
                        other)
                : Optional.empty();
    }

    private static Optional<Remark> remark(Check check, String id, Shape one, String relation, Shape other) {
        MatchGroup group = one.group().definition();
        MatchGroup second = other.group().definition();
        return Optional.of(new Remark(
                check,
                id,
                group.path(),
                group.name() + " " + relation + " " + second.name(),
                Map.of("matchGroup", second.uri())));
    }
}
