package kindred.files;

import java.util.Locale;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** Refusals of files. They name lines and columns, never values. */
public final class Faults {
    private Faults() {}

    public static Refusal file(String message) {
        return new Refusal(ErrorCode.BAD_FILE, message);
    }

    public static Refusal option(String message) {
        return new Refusal(ErrorCode.BAD_PARAMETER, message);
    }

    /** Names an option for both kinds of user: {@code headerLine} reads {@code --header-line (REST: headerLine)}. */
    public static String named(String parameter) {
        return "--" + parameter.replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT) + " (REST: " + parameter + ")";
    }
}
