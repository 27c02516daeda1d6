package kindred.model.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import kindred.model.config.ValueType;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            DATE, 1988-03-09, 1988-03-09
            DATE, 03/09/1988, 1988-03-09
            DATE, 03.09.1988, 1988-03-09
            DATE, 03-09-1988, 1988-03-09
            DATE, 3/9/1988, 1988-03-09
            DATE, 1988/03/09, 1988-03-09
            DATE, 1988.03.09, 1988-03-09
            DATE, 19880309, 1988-03-09
            DATE, 1988-03-09T23:30:00.000-0800, 1988-03-09
            DATE, 03/09/1988 23.30, 1988-03-09
            DATE, 1601547609000, 2020-10-01
            DATE, -315619200000, 1960-01-01
            DATE, 2000-02-29, 2000-02-29
            DATE, 1900-02-29,
            DATE, 1988-04-31,
            DATE, 13/01/1988,
            DATE, 19881309,
            DATE, 0000-01-01,
            DATE, 1988-03/09,
            DATE, 03/09/88,
            DATE, 1988,
            DATE, 1988-03-09x,
            TIMESTAMP, 2015-04-29T10:15:00.500+0000, 2015-04-29T10:15:00.500+0000
            TIMESTAMP, 2015-04-29T10:16:00+00:00, 2015-04-29T10:16:00.000+0000
            TIMESTAMP, 2015-04-29T01:17:00.5+05:30, 2015-04-28T19:47:00.500+0000
            TIMESTAMP, 2015-04-29T10:17:00.123456Z, 2015-04-29T10:17:00.123+0000
            TIMESTAMP, 2015-04-29 10:17:09, 2015-04-29T10:17:09.000+0000
            TIMESTAMP, 04/29/2015 10.18, 2015-04-29T10:18:00.000+0000
            TIMESTAMP, 04.29.2015 10.19, 2015-04-29T10:19:00.000+0000
            TIMESTAMP, 04-29-2015 10.20, 2015-04-29T10:20:00.000+0000
            TIMESTAMP, 1601547609000, 2020-10-01T10:20:09.000+0000
            TIMESTAMP, 20150429, 2015-04-29T00:00:00.000+0000
            TIMESTAMP, 2015-04-29T24:00:00Z,
            TIMESTAMP, 2015-04-29T10:60,
            TIMESTAMP, 2015-04-29T10:00+19:00,
            TIMESTAMP, 9999-12-31T23:00:00-02:00,
            TIMESTAMP, 999999999999999999,
            INTEGER, ' +007 ', 7
            INTEGER, 5.0, 5
            INTEGER, 1e3, 1000
            INTEGER, -0, 0
            INTEGER, -9223372036854775808, -9223372036854775808
            INTEGER, 9223372036854775807, 9223372036854775807
            INTEGER, 9223372036854775808,
            INTEGER, 5.5,
            INTEGER, '1,000',
            NUMBER, 1.50, 1.5
            NUMBER, -.5e-2, -0.005
            NUMBER, 12345678901234567890.123456789012345678901, 12345678901234567890.123456789012345678901
            NUMBER, 0e999999999999999999999, 0
            NUMBER, 1e999999999,
            NUMBER, 1e-999999999,
            NUMBER, NaN,
            NUMBER, 1e,
            NUMBER, -,
            BOOLEAN, TRUE, true
            BOOLEAN, False, false
            BOOLEAN, yes,
            BOOLEAN, ' ', ''
            STRING, ' a ', ' a '
            """)
    void storesOneSpellingOrNone(ValueType type, String posted, String stored) {
        assertThat(type.spelling(posted)).isEqualTo(stored);
    }

    @Property(seed = "1", tries = 300)
    void numbersAgreeWithBigDecimal(@ForAll long digits, @ForAll @IntRange(min = -40, max = 40) int scale) {
        BigDecimal number = BigDecimal.valueOf(digits, scale);
        assertThat(Numbers.decimal(number.toString()))
                .isEqualTo(number.stripTrailingZeros().toPlainString());
    }

    @Property(seed = "2", tries = 300)
    void timesAgreeWithTheJdk(
            @ForAll @LongRange(min = -60_000_000_000_000L, max = 250_000_000_000_000L) long millis,
            @ForAll @IntRange(min = -1080, max = 1080) int offsetMinutes) {
        String posted = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                Instant.ofEpochMilli(millis).atOffset(ZoneOffset.ofTotalSeconds(offsetMinutes * 60)));
        assertThat(Times.millis(posted)).isEqualTo(millis);
        assertThat(Instant.parse(Times.iso(millis)).toEpochMilli()).isEqualTo(millis);
    }

    @Property(seed = "3", tries = 3000)
    void anyTextIsRefusedOrReachesAFixedPoint(
            @ForAll ValueType type,
            @ForAll @StringLength(max = 14) @Chars({'0', '1', '2', '9', '-', '+', '.', 'e', ':', 'T', ' '})
                    String text) {
        for (String posted : List.of(text, "2015-04-29T" + text)) {
            String stored = type.spelling(posted);
            assertThat(stored == null ? null : type.spelling(stored)).isEqualTo(stored);
        }
    }
}
