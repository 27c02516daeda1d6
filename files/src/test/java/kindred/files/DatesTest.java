package kindred.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            day-first    | 02/03/1984               | 1984-03-02
            month-first  | 2/3/1984                 | 1984-02-03
            month-first  | 25/3/1984                | 1984-03-25
            month-first  | 2/3/84                   | 1984-02-03
            day-first    | 31.02.1990               | 1990-02-31
            month-first  | 1/31/2024 12:00:00 AM    | 2024-01-31
            month-first  | 1/31/2024 2:05 PM        | 2024-01-31T14:05:00
            unambiguous  | 02/03/1984               | 02/03/1984
            unambiguous  | 1984/3/2                 | 1984-03-02
            unambiguous  | 2 Mar 1984               | 1984-03-02
            unambiguous  | 02-MAR-24                | 2024-03-02
            unambiguous  | Friday, March 2nd, 1984  | 1984-03-02
            unambiguous  | 2. März 1984             | 1984-03-02
            unambiguous  | 1984年3月2日              | 1984-03-02
            unambiguous  | 2024-01-31 09:30:00 UTC  | 2024-01-31T09:30:00Z
            unambiguous  | 12-05-34                 | 12-05-34
            unambiguous  | 12 Main 1234             | 12 Main 1234
            ddMMyyyy     | 31021990                 | 1990-02-31
            yy-MM-dd     | 84-03-02                 | 1984-03-02
            ddMMyyyy     | unknown                  | unknown
            text         | 2 Mar 1984               | 2 Mar 1984
            """)
    void rewrites(String style, String written, String expected) {
        assertThat(DateStyle.parse(style).orElseThrow().rewrite(written)).isEqualTo(expected);
    }

    @Test
    void oneDateSettlesItsColumn() {
        assertThat(survey(null, "01/02/1990", "13/02/1990", "unknown").styleIfDates())
                .isEqualTo(DateStyle.DAY_FIRST);
        assertThat(survey("day-first", "01/02/1990", "02/13/1990").styleIfDates())
                .isEqualTo(DateStyle.MONTH_FIRST);
        assertThat(survey(null, "01.02.1990").styleIfDates()).isEqualTo(DateStyle.DAY_FIRST);
        assertThat(survey(null, "01/02/1990", "A-12345", "B-23456").styleIfDates())
                .isEqualTo(DateStyle.TEXT);
    }

    @Test
    void anOpenOrderConfusesOnlyBesideOtherSpellings() {
        DateSurvey alike = survey(null, "01/02/1990", "03/03/1991");
        assertThat(alike.ambiguous()).isTrue();
        assertThat(alike.confusing()).isFalse();
        assertThat(alike.note().orElseThrow()).contains("'born'", "--date-order");
        assertThat(survey(null, "01/02/1990", "1990-02-01").confusing()).isTrue();
        assertThat(survey(null, "01/02/1990", "13/02/1990", "02/13/1990").confusing())
                .isTrue();
        assertThat(survey("monthFirst", "01/02/1990", "1990-02-01").styleIfDates())
                .isEqualTo(DateStyle.MONTH_FIRST);
    }

    private static DateSurvey survey(String order, String... values) {
        DateSurvey survey = DateSurvey.of(
                        List.of("born"), ReadOptions.parse(order == null ? Map.of() : Map.of("dateOrder", order)))
                .get(0);
        Stream.of(values).forEach(survey::add);
        return survey;
    }
}
