package kindred.store;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kindred.model.filter.FieldValue;
import kindred.model.filter.ValueRank;
import kindred.model.record.Content;
import kindred.model.value.Times;
import org.jspecify.annotations.Nullable;

/**
 * The keys of the search index: a field's number, a value's rank, a zero, a byte of flags and, where the rank does not
 * spell the value, its hash. Keys sort as ranks do, have at most 313 bytes, and can hold any character.
 */
@SuppressWarnings("ByteBufferBackingArray") // every key wraps a whole array
final class TermKeys {
    private static final int NOT_OV = 1;
    private static final int ALIAS = 2;
    private static final int FORM_SHIFT = 2;
    private static final int UNSPELT = 3;
    private static final long DAY = 86_400_000;

    /** {@code text} is null if the key spells the value. */
    record Encoded(ByteBuffer key, @Nullable String text) {}

    private TermKeys() {}

    static Encoded encode(int field, FieldValue value) {
        ValueRank rank = ValueRank.of(value);
        int form = 0;
        while (form < UNSPELT && !value.text().equals(spelling(rank, form))) {
            form++;
        }
        ByteBuffer key = start(field, rank).put((byte) 0).put((byte)
                ((form << FORM_SHIFT) | (value.ov() ? 0 : NOT_OV) | (value.alias() ? ALIAS : 0)));
        if (form == UNSPELT) {
            key.putLong(Content.hash(value.text()));
        }
        return new Encoded(ByteBuffer.wrap(bytes(key)), form == UNSPELT ? value.text() : null);
    }

    static FieldValue decode(List<SearchField> fields, byte[] stored, byte @Nullable [] text) {
        ByteBuffer key = ByteBuffer.wrap(stored);
        FieldValue.Kind kind = fields.get(symbol(key)).kind();
        ValueRank rank;
        if (kind.numeric()) {
            long bits = key.getLong();
            rank = ValueRank.of(kind, Double.longBitsToDouble(bits < 0 ? bits ^ Long.MIN_VALUE : ~bits));
        } else {
            rank = ValueRank.of(kind, text(key));
        }
        int flags = key.get(key.position() + 1);
        return new FieldValue(
                kind,
                text == null ? spelling(rank, flags >> FORM_SHIFT) : text(ByteBuffer.wrap(text)),
                (flags & NOT_OV) == 0,
                (flags & ALIAS) != 0);
    }

    /** No key of that rank or a higher one lies below this; without a rank, no key of the field. */
    static byte[] from(int field, @Nullable ValueRank rank) {
        return bytes(start(field, rank));
    }

    /** Above every key of that rank and, if {@code prefix}, of every rank that begins with it. */
    static byte[] to(int field, @Nullable ValueRank rank, boolean prefix) {
        return rank == null ? from(field + 1, null) : bytes(start(field, rank).put((byte) (prefix ? 0xff : 1)));
    }

    static byte[] bytes(String text) {
        ByteBuffer buffer = ByteBuffer.allocate(3 * text.length());
        for (int i = 0; i < text.length(); i++) {
            put(buffer, text.charAt(i));
        }
        return bytes(buffer);
    }

    /** The keys of one object, each after its length. */
    static byte[] join(Collection<ByteBuffer> keys) {
        int length = 0;
        for (ByteBuffer key : keys) {
            length += key.capacity() + 2;
        }
        ByteBuffer joined = ByteBuffer.allocate(length);
        for (ByteBuffer key : keys) {
            put(joined, key.capacity());
            joined.put(key.array());
        }
        return bytes(joined);
    }

    static Set<ByteBuffer> split(byte[] stored) {
        Set<ByteBuffer> keys = new HashSet<>();
        for (ByteBuffer joined = ByteBuffer.wrap(stored); joined.hasRemaining(); ) {
            byte[] key = new byte[symbol(joined)];
            joined.get(key);
            keys.add(ByteBuffer.wrap(key));
        }
        return keys;
    }

    private static ByteBuffer start(int field, @Nullable ValueRank rank) {
        ByteBuffer key =
                ByteBuffer.allocate(24 + (rank == null ? 0 : 3 * rank.text().length()));
        put(key, field);
        if (rank != null && rank.kind().numeric()) {
            long bits = Double.doubleToLongBits(rank.number());
            key.putLong(bits < 0 ? ~bits : bits ^ Long.MIN_VALUE);
        } else if (rank != null) {
            for (int i = 0; i < rank.text().length(); i++) {
                put(key, rank.text().charAt(i));
            }
        }
        return key;
    }

    /** The usual spellings of a rank. Only ASCII changes case, so that no new version of Unicode can change a key. */
    private static String spelling(ValueRank rank, int form) {
        if (rank.kind().numeric()) {
            long whole = (long) rank.number();
            if (rank.kind() != FieldValue.Kind.DATE) {
                return Long.toString(whole);
            }
            return form == 0
                    ? LocalDate.ofEpochDay(Math.floorDiv(whole, DAY)).toString()
                    : Times.iso(whole).replace("Z", "+0000");
        }
        if (form == 0) {
            return rank.text();
        }
        char[] text = rank.text().toCharArray();
        for (int i = 0; i < text.length; i++) {
            if (text[i] >= 'a' && text[i] <= 'z' && (form == 2 || i == 0 || text[i - 1] == ' ')) {
                text[i] = Character.toUpperCase(text[i]);
            }
        }
        return new String(text);
    }

    /** One to three bytes that sort as the number does. The first is never 0 or 255. */
    private static void put(ByteBuffer buffer, int symbol) {
        int value = symbol + 1;
        if (value < 0x80) {
            buffer.put((byte) value);
        } else if (value < 0x4000) {
            buffer.putShort((short) (0x8000 | value));
        } else {
            buffer.put((byte) (0xc0 | (value >> 16))).putShort((short) value);
        }
    }

    private static int symbol(ByteBuffer buffer) {
        int first = Byte.toUnsignedInt(buffer.get());
        if (first < 0x80) {
            return first - 1;
        }
        return first < 0xc0
                ? (((first & 0x3f) << 8) | Byte.toUnsignedInt(buffer.get())) - 1
                : (((first & 0x3f) << 16) | Short.toUnsignedInt(buffer.getShort())) - 1;
    }

    /** Reads up to a zero, or to the end. */
    private static String text(ByteBuffer buffer) {
        StringBuilder text = new StringBuilder();
        while (buffer.hasRemaining() && buffer.get(buffer.position()) != 0) {
            text.append((char) symbol(buffer));
        }
        return text.toString();
    }

    private static byte[] bytes(ByteBuffer written) {
        return Arrays.copyOf(written.array(), written.position());
    }
}
