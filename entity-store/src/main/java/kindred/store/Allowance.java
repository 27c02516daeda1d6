package kindred.store;

import java.sql.ResultSet;
import java.sql.SQLException;

/** Counts the bytes that queries bring, and stops them at a limit. */
final class Allowance {
    /** The driver holds this many rows before any of them is counted. */
    static final int ROWS_PER_FETCH = 16;

    /** Unwinds the reading; {@link Sql#readAtMost} catches it. */
    static final class Spent extends RuntimeException {
        private Spent() {
            super(null, null, false, false);
        }
    }

    private long left;

    Allowance(long bytes) {
        this.left = bytes;
    }

    void spendOn(ResultSet row) throws SQLException {
        for (int column = row.getMetaData().getColumnCount(); column > 0; column--) {
            byte[] value = row.getBytes(column);
            left -= value == null ? 0 : value.length;
        }
        if (left < 0) {
            throw new Spent();
        }
    }
}
