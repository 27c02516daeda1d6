package kindred.tokenizers;

/** One value would have more tokens than a whole entity may have phrases. Its match group is left out for that entity. */
public final class TooManyTokensException extends RuntimeException {
    public static final int LIMIT = 1_000;

    public TooManyTokensException() {
        super("a value would expand into more than " + LIMIT + " tokens", null, false, false);
    }
}
