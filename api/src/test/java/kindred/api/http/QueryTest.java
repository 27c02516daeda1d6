package kindred.api.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.junit.jupiter.api.Test;

class QueryTest {
    private enum Activeness {
        ACTIVE,
        NOT_ACTIVE
    }

    @Test
    void namesAndWordsIgnoreCase() {
        Query query = Query.parse("URI=entities%2F1&deep=True&activeness=notActive");
        assertThat(query.required("uri")).isEqualTo("entities/1");
        assertThat(query.flag("deep", false)).isTrue();
        assertThat(query.word("activeness", Activeness.ACTIVE)).isEqualTo(Activeness.NOT_ACTIVE);
    }

    @Test
    void anEmptyValueIsAbsent() {
        Query query = Query.parse("max=&deep&filter=&select=,");
        assertThat(query.integer("max", 50, 0, 100)).isEqualTo(50);
        assertThat(query.flag("deep", true)).isTrue();
        assertThat(query.text("filter")).isEmpty();
        assertThat(query.list("select")).isEmpty();
        assertThat(Query.parse(null).number("time")).isEmpty();
    }

    @Test
    void listsAreRepeatedOrCommaSeparated() {
        Query query = Query.parse("select=uri,+label&select=type");
        assertThat(query.list("select")).containsExactly("uri", "label", "type");
        assertThat(query.all("select")).containsExactly("uri, label", "type");
    }

    @Test
    void numbersAreRead() {
        Query query = Query.parse("time=1741080600000&score=.5&max=100");
        assertThat(query.number("time")).hasValue(1741080600000L);
        assertThat(query.decimal("score")).hasValue(0.5);
        assertThat(query.integer("max", 50, 0, 100)).isEqualTo(100);
    }

    @Test
    void aValueOfTheWrongFormIsRefusedByNameAndNotQuoted() {
        Query query = Query.parse("p=Noor&max=101&huge=99999999999999999999&nan=NaN");
        Map<Runnable, String> faults = Map.of(
                () -> query.flag("p", true), "'p' must be true or false",
                () -> query.integer("p", 1, 0, 9), "'p' must be a whole number",
                () -> query.integer("max", 1, 0, 100), "'max' must be from 0 to 100",
                () -> query.number("huge"), "'huge' must be a whole number",
                () -> query.decimal("nan"), "'nan' must be a number",
                () -> query.word("p", Activeness.ACTIVE), "'p' must be one of [active, not_active]",
                () -> query.required("uri"), "'uri' is required",
                () -> Query.parse("a=%zz"), "escape");
        faults.forEach((read, message) -> assertThatThrownBy(read::run)
                .hasMessageContaining(message)
                .hasMessageNotContaining("Noor")
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.BAD_PARAMETER)));
    }

    @Test
    void aFormIsReadAsAQueryStringIs() {
        for (String text : List.of("", "a", "a=", "&&a=1&A=2&", "a=x+y%2B%26;z=%C3%a9é=", "%61=%ff", "b=1&a=%00")) {
            assertThat(Query.ofForm(text.getBytes(StandardCharsets.UTF_8)).all("a"))
                    .as(text)
                    .isEqualTo(Query.parse(text).all("a"));
        }
        for (String text : List.of("a=%", "a=%4", "a=%4&b=1", "a=%zz", "a=%é")) {
            assertThatThrownBy(() -> Query.ofForm(text.getBytes(StandardCharsets.UTF_8)))
                    .isInstanceOf(Refusal.class);
        }
    }

    @Test
    void valuesFromABodyStayAsTheyAreAndAnEndlessListIsRefused() {
        assertThat(Query.of("Rules", List.of("a+b%41", "", "c&d=e")).all("rules"))
                .containsExactly("a+b%41", "c&d=e");
        assertThat(Query.of("rules", List.of("a,".repeat(99_999) + "a")).list("rules"))
                .hasSize(100_000);
        assertThatThrownBy(() ->
                        Query.of("rules", List.of("a,".repeat(100_000) + "a")).list("rules"))
                .hasMessageContaining("'rules' lists more than 100000 items");
    }
}
