package kindred.cleansers.plugin;

/** A class cannot be built from its parameters. The message names the parameter and what it must be. */
public final class BadParameterException extends RuntimeException {
    private final String parameter;

    /** {@code fault} completes the sentence, as in "must be a number". */
    public BadParameterException(String parameter, String fault) {
        super("parameter '" + parameter + "' " + fault, null, false, false);
        this.parameter = parameter;
    }

    public String parameter() {
        return parameter;
    }
}
