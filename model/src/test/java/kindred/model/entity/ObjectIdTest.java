package kindred.model.entity;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class ObjectIdTest {
    @Property(seed = "1", tries = 300)
    void readsWhatItWrites(@ForAll @LongRange(max = 218_340_105_584_895L) long number) {
        ObjectId id = new ObjectId(number);
        assertThat(id.toString()).matches("[0-9A-Za-z]{8}");
        assertThat(ObjectId.parse(id.toString())).contains(id);
    }

    @Property(seed = "2", tries = 500)
    void aSpellingIsTheNumberTimesTheStrideInBase62(@ForAll @LongRange(max = 218_340_105_584_895L) long number) {
        String digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
        long shown = new ObjectId(number)
                .toString()
                .chars()
                .mapToLong(digits::indexOf)
                .reduce(0, (sum, digit) -> 62 * sum + digit);
        assertThat(shown)
                .isEqualTo(BigInteger.valueOf(number)
                        .multiply(BigInteger.valueOf(134_941_606_347_813L))
                        .mod(BigInteger.valueOf(62).pow(8))
                        .longValue());
    }

    @Test
    void spellingsNeverChange() {
        assertThat(LongStream.of(0, 1, 2, 1_000_000).mapToObj(number -> new ObjectId(number).toString()))
                .containsExactly("00000000", "cJinsL4v", "EdRbkg9q", "zIYtRQQq");
    }

    @Test
    void readsEveryFormOfAnEntityUri() {
        ObjectId id = new ObjectId(7);
        for (String uri : List.of(id.entityUri(), id.toString(), " '" + id.entityUri() + "' ")) {
            assertThat(ObjectId.parseEntityUri(uri)).contains(id);
        }
        for (String uri : List.of("", "'", "entities/", "entities/1234567", "1234567_", id.relationUri())) {
            assertThat(ObjectId.parseEntityUri(uri)).isEmpty();
        }
    }
}
