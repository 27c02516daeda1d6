package kindred.api.oidc;

/** A token or a grant is not accepted. The message says why, and repeats nothing of it. */
public final class BadToken extends RuntimeException {
    BadToken(String message) {
        super(message, null, false, false);
    }
}
