package kindred.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import kindred.model.entity.ObjectId;

/** Ids as one bit each, in blocks of neighbours: a million entities take a few hundred kilobytes. Not thread-safe. */
public final class IdSet {
    static final int BLOCK_BITS = 13;
    private static final int BLOCK_SIZE = 1 << BLOCK_BITS;
    private static final int BITMAP_BYTES = BLOCK_SIZE / Byte.SIZE;

    private final NavigableMap<Long, BitSet> blocks = new TreeMap<>();

    public static IdSet of(Collection<ObjectId> ids) {
        IdSet set = new IdSet();
        ids.forEach(set::add);
        return set;
    }

    public void add(ObjectId id) {
        blocks.computeIfAbsent(block(id), block -> new BitSet()).set(offset(id));
    }

    public void addAll(IdSet other) {
        other.blocks.forEach((block, bits) ->
                blocks.computeIfAbsent(block, absent -> new BitSet()).or(bits));
    }

    public boolean contains(ObjectId id) {
        BitSet bits = blocks.get(block(id));
        return bits != null && bits.get(offset(id));
    }

    public long size() {
        return blocks.values().stream().mapToLong(BitSet::cardinality).sum();
    }

    public IdSet or(IdSet other) {
        IdSet union = new IdSet();
        union.addAll(this);
        union.addAll(other);
        return union;
    }

    public IdSet and(IdSet other) {
        return narrowed(other, true);
    }

    public IdSet without(IdSet other) {
        return narrowed(other, false);
    }

    /** The lowest ids above the given one. */
    public List<ObjectId> after(ObjectId last, int max) {
        List<ObjectId> ids = new ArrayList<>();
        for (Map.Entry<Long, BitSet> block : blocks.tailMap(block(last), true).entrySet()) {
            BitSet bits = block.getValue();
            int first = block.getKey() == block(last) ? offset(last) + 1 : 0;
            for (int bit = bits.nextSetBit(first); bit >= 0; bit = bits.nextSetBit(bit + 1)) {
                if (ids.size() == max) {
                    return ids;
                }
                ids.add(new ObjectId((block.getKey() << BLOCK_BITS) + bit));
            }
        }
        return ids;
    }

    static long block(ObjectId id) {
        return id.number() >> BLOCK_BITS;
    }

    static int offset(ObjectId id) {
        return (int) (id.number() & (BLOCK_SIZE - 1));
    }

    static IdSet ofBlock(long block, byte[] stored) {
        IdSet set = new IdSet();
        set.blocks.put(block, unpack(stored));
        return set;
    }

    /** The stored form of a block: two bytes a member or, where that is no shorter, the whole bitmap. */
    static byte[] pack(BitSet bits) {
        int length = bits.cardinality() * Short.BYTES;
        if (length >= BITMAP_BYTES) {
            return Arrays.copyOf(bits.toByteArray(), BITMAP_BYTES);
        }
        ByteBuffer members = ByteBuffer.allocate(length);
        for (int bit = bits.nextSetBit(0); bit >= 0; bit = bits.nextSetBit(bit + 1)) {
            members.putShort((short) bit);
        }
        return members.array();
    }

    static byte[] pack(int onlyMember) {
        return ByteBuffer.allocate(Short.BYTES).putShort((short) onlyMember).array();
    }

    static BitSet unpack(byte[] stored) {
        if (stored.length == BITMAP_BYTES) {
            return BitSet.valueOf(stored);
        }
        BitSet bits = new BitSet();
        ByteBuffer members = ByteBuffer.wrap(stored);
        for (int at = stored.length - Short.BYTES; at >= 0; at -= Short.BYTES) {
            bits.set(members.getShort(at));
        }
        return bits;
    }

    private IdSet narrowed(IdSet other, boolean shared) {
        IdSet result = new IdSet();
        blocks.forEach((block, bits) -> {
            BitSet theirs = other.blocks.get(block);
            if (theirs == null && shared) {
                return;
            }
            BitSet kept = (BitSet) bits.clone();
            if (theirs != null && shared) {
                kept.and(theirs);
            } else if (theirs != null) {
                kept.andNot(theirs);
            }
            if (!kept.isEmpty()) {
                result.blocks.put(block, kept);
            }
        });
        return result;
    }
}
