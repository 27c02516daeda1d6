package kindred.store;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.copy.CopyOut;

/** Runs statements in one transaction, with {@code {t}} standing for the tenant's schema. */
final class Sql {
    private static final int ROWS_AT_A_TIME = 1_000;
    private static final Pattern SCHEMA_NAME = Pattern.compile("[a-z][a-z0-9_]{0,62}");

    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    interface Visitor {
        void visit(ResultSet row) throws SQLException;
    }

    private interface Feeder {
        void writeTo(CopyIn copy) throws SQLException;
    }

    private final Connection connection;
    private final String schema;
    private final List<String> deferred = new ArrayList<>();
    private final List<@Nullable Object> deferredParameters = new ArrayList<>();
    private @Nullable Allowance allowance;

    Sql(Connection connection, String schema) {
        this.connection = connection;
        this.schema = checkedName(schema);
    }

    static String checkedName(String schema) {
        if (!SCHEMA_NAME.matcher(schema).matches()) {
            throw new IllegalArgumentException("Not a schema name: " + schema);
        }
        return schema;
    }

    static long[] numbers(Collection<ObjectId> ids) {
        long[] numbers = new long[ids.size()];
        int next = 0;
        for (ObjectId id : ids) {
            numbers[next++] = id.number();
        }
        return numbers;
    }

    static long[] longs(ResultSet row, int column) throws SQLException {
        return Arrays.stream((Long[]) row.getArray(column).getArray())
                .mapToLong(Long::longValue)
                .toArray();
    }

    /** Reads {@code array_send} of a {@code bigint[]} without nulls, which spares the driver's array machinery. */
    static long[] sentLongs(ResultSet row, int column) throws SQLException {
        ByteBuffer sent = ByteBuffer.wrap(row.getBytes(column));
        boolean empty = sent.getInt(0) == 0;
        long[] numbers = new long[empty ? 0 : sent.getInt(12)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = sent.getLong(24 + 12 * i);
        }
        return numbers;
    }

    static String[] texts(ResultSet row, int column) throws SQLException {
        return (String[]) row.getArray(column).getArray();
    }

    static ObjectId id(ResultSet row, int column) throws SQLException {
        return new ObjectId(row.getLong(column));
    }

    static @Nullable ObjectId optionalId(ResultSet row, int column) throws SQLException {
        long number = row.getLong(column);
        return row.wasNull() ? null : new ObjectId(number);
    }

    String schema() {
        return schema;
    }

    <T> List<T> list(String query, Row<T> reader, Object... parameters) {
        List<T> rows = new ArrayList<>();
        each(query, row -> rows.add(reader.read(row)), parameters);
        return rows;
    }

    long number(String query, Object... parameters) {
        return list(query, row -> row.getLong(1), parameters).get(0);
    }

    void each(String query, Visitor visitor, Object... parameters) {
        try (PreparedStatement statement = run(query, allowance == null ? 0 : Allowance.ROWS_PER_FETCH, parameters);
                ResultSet rows = statement.getResultSet()) {
            while (rows.next()) {
                if (allowance != null) {
                    allowance.spendOn(rows);
                }
                visitor.visit(rows);
            }
        } catch (SQLException failure) {
            throw StoreFailure.of(failure);
        }
    }

    /** Empty if the queries of {@code reading} bring more than so many bytes; it is cut short as soon as they do. */
    <T> Optional<T> readAtMost(long bytes, Supplier<T> reading) {
        allowance = new Allowance(bytes);
        try {
            return Optional.of(reading.get());
        } catch (Allowance.Spent spent) {
            return Optional.empty();
        } finally {
            allowance = null;
        }
    }

    /** Fetches a few rows at a time for as long as the reader returns true; returns whether it saw them all. */
    boolean stream(String query, Row<Boolean> reader, Object... parameters) {
        try (PreparedStatement statement = run(query, ROWS_AT_A_TIME, parameters);
                ResultSet rows = statement.getResultSet()) {
            while (rows.next()) {
                if (!reader.read(rows)) {
                    return false;
                }
            }
            return true;
        } catch (SQLException failure) {
            throw StoreFailure.of(failure);
        }
    }

    int update(String command, Object... parameters) {
        try (PreparedStatement statement = run(command, 0, parameters)) {
            return statement.getUpdateCount();
        } catch (SQLException failure) {
            throw StoreFailure.of(failure);
        }
    }

    /** Sends one command to the database along with the next statement or the commit. A failure shows then. */
    void defer(String command, List<@Nullable Object> parameters) {
        deferred.add(command);
        deferredParameters.addAll(parameters);
    }

    void flush() {
        if (!deferred.isEmpty()) {
            update(deferred.remove(deferred.size() - 1));
        }
    }

    /** The driver sends no second commit to a connection that is outside a transaction. */
    void commit() throws SQLException {
        if (!deferred.isEmpty()) {
            update("COMMIT");
        }
        connection.commit();
    }

    /** Inserts rows that have every column of the table, in its order. A lone row is {@linkplain #defer deferred}. */
    void copy(String table, CopyRows rows) {
        if (rows.count() == 0) {
            return;
        }
        if (rows.count() == 1) {
            defer(
                    "INSERT INTO {t}." + table + " VALUES (?"
                            + ", ?".repeat(rows.firstRow().size() - 1) + ")",
                    rows.firstRow());
            return;
        }
        feed("COPY {t}." + table + " FROM STDIN (FORMAT binary)", rows::writeTo);
    }

    /** Runs a {@code COPY … TO STDOUT}, and hands over a row at a time. */
    void copyOut(String command, Consumer<byte[]> sink) {
        flush();
        try {
            CopyOut copy = connection.unwrap(PGConnection.class).getCopyAPI().copyOut(command.replace("{t}", schema));
            try {
                for (byte[] row = copy.readFromCopy(); row != null; row = copy.readFromCopy()) {
                    sink.accept(row);
                }
            } catch (RuntimeException | Error stopped) {
                // The driver's own way of cancelling leaves the server's last messages for the next statement to read.
                connection.unwrap(PGConnection.class).cancelQuery();
                discard(copy);
                throw stopped;
            }
        } catch (SQLException failure) {
            throw StoreFailure.of(failure);
        }
    }

    private static void discard(CopyOut copy) {
        try {
            while (copy.isActive()) {
                copy.readFromCopy();
            }
        } catch (SQLException cancelled) {
            // As asked.
        }
    }

    /** Runs a {@code COPY … FROM STDIN} on what the source hands over. */
    void copyIn(String command, Consumer<Consumer<byte[]>> source) {
        feed(
                command,
                copy -> source.accept(bytes -> {
                    try {
                        copy.writeToCopy(bytes, 0, bytes.length);
                    } catch (SQLException failure) {
                        throw StoreFailure.of(failure);
                    }
                }));
    }

    private void feed(String command, Feeder feeder) {
        flush();
        try {
            CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(command.replace("{t}", schema));
            try {
                feeder.writeTo(copy);
                copy.endCopy();
            } finally {
                if (copy.isActive()) {
                    copy.cancelCopy();
                }
            }
        } catch (SQLException failure) {
            throw StoreFailure.of(failure);
        }
    }

    /** Returns a statement that stands at the result of {@code text}. A fetch size of 0 takes all rows at once. */
    private PreparedStatement run(String text, int fetchSize, Object... parameters) throws SQLException {
        if (fetchSize > 0) {
            flush();
        }
        int before = deferred.size();
        String all = before == 0 ? text : String.join("; ", deferred) + "; " + text;
        List<@Nullable Object> values = new ArrayList<>(deferredParameters);
        Collections.addAll(values, parameters);
        for (Object value : values) {
            if (value instanceof String name && name.indexOf('\0') >= 0) {
                throw new Refusal(ErrorCode.BAD_PARAMETER, "A name in the request holds the character NUL");
            }
        }
        deferred.clear();
        deferredParameters.clear();
        PreparedStatement statement = connection.prepareStatement(all.replace("{t}", schema));
        try {
            statement.setFetchSize(fetchSize);
            for (int i = 0; i < values.size(); i++) {
                statement.setObject(i + 1, values.get(i));
            }
            statement.execute();
            for (int i = 0; i < before; i++) {
                statement.getMoreResults();
            }
            return statement;
        } catch (SQLException | RuntimeException failure) {
            statement.close();
            throw failure;
        }
    }
}
