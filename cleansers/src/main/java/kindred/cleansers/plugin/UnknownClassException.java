package kindred.cleansers.plugin;

/** A name stands for no class of the wanted kind. The message suggests the nearest name, or says what the class is. */
public final class UnknownClassException extends RuntimeException {
    private final boolean otherKind;

    UnknownClassException(String message, boolean otherKind) {
        super(message, null, false, false);
        this.otherKind = otherKind;
    }

    /** True when the class exists but is, say, a token class where a comparator belongs. */
    public boolean isOtherKind() {
        return otherKind;
    }
}
