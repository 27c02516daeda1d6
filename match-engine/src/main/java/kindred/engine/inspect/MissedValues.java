package kindred.engine.inspect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import kindred.engine.OperandTrial;
import kindred.engine.Outline;

/** Looks for two values that an operand's comparator accepts and that its token class keeps from ever meeting. */
final class MissedValues {
    private MissedValues() {}

    static List<Remark> in(Outline group) {
        List<Remark> remarks = new ArrayList<>();
        for (Outline.Term term : group.terms()) {
            Outline.Classes classes = term.classes();
            if (classes != null && term.tokenised()) {
                missed(term, classes.trial()).ifPresent(twins -> remarks.add(remark(term, classes, twins)));
            }
        }
        return remarks;
    }

    private static Optional<Samples.Twins> missed(Outline.Term term, OperandTrial trial) {
        List<Samples.Twins> accepted =
                trial.attributes() == 1 ? accepted(Samples.suiting(term.attribute()), trial) : List.of();
        if (accepted.isEmpty()) {
            accepted = accepted(Samples.all(trial.attributes()), trial);
        }
        List<Samples.Twins> missed =
                accepted.stream().filter(twins -> apart(twins, trial::tokens)).toList();
        // A value without any token is a poorer example: the class may never be meant for its kind.
        return missed.stream()
                .filter(twins -> !trial.tokens(twins.first()).isEmpty()
                        && !trial.tokens(twins.second()).isEmpty())
                .findFirst()
                .or(() -> missed.stream().findFirst());
    }

    private static List<Samples.Twins> accepted(List<Samples.Twins> samples, OperandTrial trial) {
        return samples.stream()
                .filter(twins -> trial.accepts(twins.first(), twins.second()))
                .toList();
    }

    private static boolean apart(Samples.Twins twins, Function<List<String>, Set<String>> tokens) {
        return Collections.disjoint(tokens.apply(twins.first()), tokens.apply(twins.second()));
    }

    private static Remark remark(Outline.Term term, Outline.Classes classes, Samples.Twins twins) {
        String first = String.join(" / ", twins.first());
        String second = String.join(" / ", twins.second());
        String token = classes.tokenClass().name();
        String own = classes.ownTokenClass().name();
        String remedy = "";
        if (!apart(twins, classes.trial()::ownTokens)) {
            remedy = own.equals(token)
                    ? "; with the comparator's parameters it would"
                    : "; " + own + ", the comparator's own token class, does";
        }
        return new Remark(
                Check.STRICT_TOKEN_CLASS,
                "tokenStricterThanComparator",
                term.spelled().path(),
                token + " is stricter than " + classes.comparator().name() + " on '" + term.attribute()
                        + "': the comparator accepts '" + first + "' and '" + second
                        + "', but they share no token, so this rule does not find them" + remedy,
                Map.of("attribute", term.spelled().uri(), "firstValue", first, "secondValue", second));
    }
}
