package kindred.model.entity;

/** Who did something, and when, in epoch milliseconds. */
public record Stamp(String user, long time) {}
