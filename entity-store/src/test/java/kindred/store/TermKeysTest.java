package kindred.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import kindred.model.filter.FieldValue;
import kindred.model.filter.FieldValue.Kind;
import kindred.model.filter.ValueRank;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ByteBufferBackingArray") // every key wraps a whole array
class TermKeysTest {
    private static final String CHARACTERS = "aAbB \0~\u007f\u0080ßя\u3ffe\u3fff中\ud83d\ude00\uffff";
    private static final List<SearchField> FIELDS = Arrays.stream(Kind.values())
            .map(kind -> new SearchField(false, "x", kind, false))
            .toList();

    @Test
    void theStoredFormsStayAsTheyAre() {
        assertThat(HexFormat.of().formatHex(key(FieldValue.text("Ann")))).isEqualTo("04626f6f0004");
        assertThat(HexFormat.of().formatHex(key(FieldValue.number(1)))).isEqualTo("01bff00000000000000000");
        assertThat(new String(StoredJson.write(FIELDS.get(0)), java.nio.charset.StandardCharsets.UTF_8))
                .isEqualTo("{\"relations\":false,\"property\":\"x\",\"kind\":\"NUMBER\",\"words\":false}");
    }

    @Property(seed = "8201", tries = 2000)
    void keysGiveTheirValuesBackAndSortAsRanksDo(@ForAll long seed) {
        Random random = new Random(seed);
        FieldValue one = value(random);
        FieldValue other = value(random);
        int field = field(one);
        TermKeys.Encoded encoded = TermKeys.encode(field, one);
        byte[] text = encoded.text() == null ? null : TermKeys.bytes(encoded.text());
        assertThat(TermKeys.decode(FIELDS, key(one), text)).isEqualTo(one);
        assertThat(TermKeys.split(TermKeys.join(List.of(encoded.key())))).containsExactly(encoded.key());

        int order = ValueRank.of(other).compareTo(ValueRank.of(one));
        assertThat(Arrays.compareUnsigned(key(other), TermKeys.from(field, ValueRank.of(one))) < 0)
                .isEqualTo(order < 0);
        assertThat(Arrays.compareUnsigned(key(other), TermKeys.to(field, ValueRank.of(one), false)) >= 0)
                .isEqualTo(order > 0);
    }

    @Property(seed = "8202", tries = 100)
    void sparseAndDenseBlocksAreReadBack(@ForAll long seed) {
        Random random = new Random(seed);
        java.util.BitSet bits = new java.util.BitSet();
        random.ints(random.nextInt(1100), 0, 1 << IdSet.BLOCK_BITS).forEach(bits::set);
        assertThat(IdSet.unpack(IdSet.pack(bits))).isEqualTo(bits);
    }

    private static int field(FieldValue value) {
        return FIELDS.indexOf(new SearchField(false, "x", value.kind(), false));
    }

    private static byte[] key(FieldValue value) {
        return TermKeys.encode(field(value), value).key().array();
    }

    private static FieldValue value(Random random) {
        Kind kind = List.of(Kind.NUMBER, Kind.DATE, Kind.TEXT, Kind.TEXT).get(random.nextInt(4));
        long number = random.nextLong() >> random.nextInt(64);
        String text = switch (kind) {
            case NUMBER -> number + (random.nextBoolean() ? "" : ".5");
            case DATE ->
                random.nextBoolean()
                        ? "1969-12-0" + (1 + random.nextInt(9))
                        : "2001-01-01T10:00:00.00" + random.nextInt(9) + "+0000";
            default ->
                "x".repeat(random.nextBoolean() ? 0 : 98)
                        + random.ints(1 + random.nextInt(4), 0, CHARACTERS.length())
                                .mapToObj(i -> CHARACTERS.substring(i, i + 1))
                                .collect(Collectors.joining());
        };
        return new FieldValue(kind, text, random.nextBoolean(), random.nextBoolean());
    }
}
