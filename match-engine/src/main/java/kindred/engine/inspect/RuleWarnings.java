package kindred.engine.inspect;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kindred.engine.Outline;
import kindred.engine.RuleBook;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problem;

/** The warnings that take running a rule's classes on samples, and that compiling therefore leaves out. */
public final class RuleWarnings {
    private RuleWarnings() {}

    /** For the active groups. One that several types inherit is reported once. */
    public static List<Problem> of(RuleBook rules) {
        Set<Problem> warnings = new LinkedHashSet<>();
        for (String type : rules.configuration().entityTypes().keySet()) {
            for (Outline group : rules.outlines(type)) {
                if (group.status().active()) {
                    MissedValues.in(group)
                            .forEach(remark -> warnings.add(problem(ErrorCode.TOKEN_CLASS_TOO_STRICT, remark)));
                    HouseNumbers.in(group)
                            .forEach(remark -> warnings.add(problem(ErrorCode.HOUSE_NUMBER_IGNORED, remark)));
                }
            }
        }
        return List.copyOf(warnings);
    }

    private static Problem problem(ErrorCode code, Remark remark) {
        return new Problem(code, remark.path(), remark.text());
    }
}
