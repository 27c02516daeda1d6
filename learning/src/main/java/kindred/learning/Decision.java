package kindred.learning;

/** What a steward has said about two rows. */
public record Decision(int first, int second, boolean match) {}
