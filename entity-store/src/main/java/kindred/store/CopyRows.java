package kindred.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import kindred.model.entity.ObjectId;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;

/** Rows in PostgreSQL's binary COPY format. Unlike the text format, it never quotes a row in an error message. */
final class CopyRows {
    private static final byte[] SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', (byte) 0xff, '\r', '\n', 0};
    private static final int BIGINT_OID = 20;
    private static final int TEXT_OID = 25;
    private static final int ARRAY_HEADER = 20;
    private static final int USUAL_PIECE = 64 * 1024;

    private final short columns;
    private final List<ByteBuffer> filled = new ArrayList<>();
    private ByteBuffer buffer =
            ByteBuffer.allocate(1024).put(SIGNATURE).putInt(0).putInt(0);
    private int count;

    /** The first row as parameters of a statement, since a lone row is cheaper to insert than to copy. */
    private final List<@Nullable Object> first = new ArrayList<>();

    CopyRows(int columns) {
        this.columns = (short) columns;
    }

    CopyRows row() {
        count++;
        room(Short.BYTES).putShort(columns);
        return this;
    }

    CopyRows bigint(long value) {
        field(Long.BYTES).putLong(value);
        return count == 1 ? keep(value) : this;
    }

    CopyRows id(@Nullable ObjectId id) {
        return id == null ? absent() : bigint(id.number());
    }

    CopyRows integer(int value) {
        field(Integer.BYTES).putInt(value);
        return keep(value);
    }

    CopyRows real(double value) {
        field(Double.BYTES).putDouble(value);
        return keep(value);
    }

    CopyRows bool(boolean value) {
        field(1).put((byte) (value ? 1 : 0));
        return keep(value);
    }

    CopyRows uuid(UUID value) {
        field(2 * Long.BYTES).putLong(value.getMostSignificantBits()).putLong(value.getLeastSignificantBits());
        return keep(value);
    }

    CopyRows text(@Nullable String value) {
        return value == null ? absent() : utf8(value.getBytes(UTF_8));
    }

    CopyRows utf8(byte[] value) {
        field(value.length).put(value);
        return count == 1 ? keep(new String(value, UTF_8)) : this;
    }

    CopyRows bytea(byte[] value) {
        field(value.length).put(value);
        return keep(value);
    }

    CopyRows bigints(long[] values) {
        array(BIGINT_OID, values.length, values.length * Long.BYTES);
        for (long value : values) {
            field(Long.BYTES).putLong(value);
        }
        return keep(values);
    }

    CopyRows texts(List<String> values) {
        List<byte[]> encoded =
                values.stream().map(value -> value.getBytes(UTF_8)).toList();
        array(
                TEXT_OID,
                encoded.size(),
                encoded.stream().mapToInt(bytes -> bytes.length).sum());
        encoded.forEach(bytes -> field(bytes.length).put(bytes));
        return keep(values.toArray(String[]::new));
    }

    CopyRows absent() {
        room(Integer.BYTES).putInt(-1);
        return keep(null);
    }

    int count() {
        return count;
    }

    List<@Nullable Object> firstRow() {
        return first;
    }

    void writeTo(CopyIn copy) throws SQLException {
        room(Short.BYTES).putShort((short) -1);
        filled.add(buffer);
        for (ByteBuffer piece : filled) {
            copy.writeToCopy(piece.array(), piece.arrayOffset(), piece.position());
        }
    }

    private CopyRows keep(@Nullable Object value) {
        if (count == 1) {
            first.add(value);
        }
        return this;
    }

    private void array(int elementType, int count, int contentBytes) {
        field(ARRAY_HEADER + count * Integer.BYTES + contentBytes)
                .putInt(1)
                .putInt(0)
                .putInt(elementType)
                .putInt(count)
                .putInt(1);
    }

    private ByteBuffer field(int length) {
        return room(Integer.BYTES + length).putInt(length);
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            filled.add(buffer);
            buffer = ByteBuffer.allocate(Math.max(Math.min(buffer.capacity() * 2, USUAL_PIECE), bytes));
        }
        return buffer;
    }
}
