package kindred.store;

/** Where a task stands. Stored by name. */
public enum TaskStatus {
    SCHEDULED,
    PROCESSING,
    PAUSING,
    PAUSED,
    CANCELING,
    CANCELED,
    COMPLETED,
    FAILED;

    public boolean finished() {
        return this == CANCELED || this == COMPLETED || this == FAILED;
    }
}
