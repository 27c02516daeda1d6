package kindred.cleansers.plugin;

/** A configured regex ran out of steps, stack or room on one value, which then counts as null. Never quotes the value. */
public final class RegexLimitException extends RuntimeException {
    public RegexLimitException(String regex) {
        super("the regex '" + regex + "' exceeded its limit on a value", null, false, false);
    }
}
