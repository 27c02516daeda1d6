package kindred.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import org.jspecify.annotations.Nullable;

/** What is wrong with one group. It hands everything on to the configuration's problems, and remembers its own. */
final class Faults {
    private static final int BAD_LINES_WARNED = 10;

    private final Problems problems;
    private final boolean incomplete;
    private final Set<String> missingDictionaries = new LinkedHashSet<>();
    private final Set<GroupStatus.BadLine> badLines = new LinkedHashSet<>();
    private @Nullable String first;

    Faults(Problems problems, boolean incomplete) {
        this.problems = problems;
        this.incomplete = incomplete;
    }

    void error(ErrorCode code, String path, String message) {
        problems.error(code, path, message);
        deactivate(message);
    }

    void warning(ErrorCode code, String path, String message) {
        problems.warning(code, path, message);
    }

    /** An error, unless the name may be defined in a base layer that the configuration names and Kindred lacks. */
    void undefined(ErrorCode code, String path, String message) {
        if (incomplete) {
            String reason = message + "; it may belong to the base layer, which Kindred does not have";
            problems.warning(code, path, "the group is inactive: " + reason);
            deactivate(reason);
        } else {
            error(code, path, message);
        }
    }

    void deactivate(String reason) {
        first = first == null ? reason : first;
    }

    void missingDictionary(String path, String name) {
        missingDictionaries.add(name);
        warning(
                ErrorCode.NOT_FOUND,
                path,
                "the dictionary '" + name + "' has not been uploaded; until it is, it counts as empty and"
                        + " this group's merges are only potential matches");
    }

    void badLine(String path, GroupStatus.BadLine bad) {
        if (badLines.add(bad) && badLines.size() <= BAD_LINES_WARNED) {
            warning(
                    ErrorCode.BAD_DICTIONARY_LINE,
                    path,
                    "line " + bad.line() + " of '" + bad.dictionary() + "' is skipped: " + bad.fault());
        }
    }

    /** Why the group is inactive. */
    @Nullable
    String first() {
        return first;
    }

    List<String> missingDictionaries() {
        return List.copyOf(missingDictionaries);
    }

    List<GroupStatus.BadLine> badLines() {
        return List.copyOf(badLines);
    }
}
