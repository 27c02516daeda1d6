package kindred.model.config;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kindred.model.error.ErrorCode;
import kindred.model.error.Spelling;

/** A text in a configuration, usually the name of something defined elsewhere, with its place. */
record Mention(String text, String path, Findings findings) {
    void error(ErrorCode code, String message) {
        findings.problems().error(code, path, message);
    }

    void warn(ErrorCode code, String message) {
        findings.problems().warning(code, path, message);
    }

    void missing(ErrorCode code, String message) {
        findings.missing(code, path, message);
    }

    /** The choice that this spells, whatever its case and underscores; anything else is an error. */
    <E extends Enum<E>> Optional<E> choice(Class<E> choices) {
        Optional<E> found = find(choices, text);
        if (found.isEmpty()) {
            List<String> known =
                    Arrays.stream(choices.getEnumConstants()).map(Enum::name).toList();
            error(ErrorCode.INVALID_CONFIGURATION, Spelling.unknown("option", text, known));
        }
        return found;
    }

    static <E extends Enum<E>> Optional<E> find(Class<E> choices, String text) {
        String wanted = text.replace("_", "");
        return Arrays.stream(choices.getEnumConstants())
                .filter(choice -> choice.name().replace("_", "").equalsIgnoreCase(wanted))
                .findFirst();
    }
}
