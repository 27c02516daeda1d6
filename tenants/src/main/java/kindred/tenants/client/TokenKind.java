package kindred.tenants.client;

import java.time.Duration;

/** What a token is good for, and for how long. */
public enum TokenKind {
    ACCESS(Duration.ofHours(1).toSeconds()),
    REFRESH(Duration.ofDays(28).toSeconds());

    private final long seconds;

    TokenKind(long seconds) {
        this.seconds = seconds;
    }

    public long seconds() {
        return seconds;
    }
}
