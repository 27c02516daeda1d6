package kindred.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URLEncoder;
import kindred.embedded.StartFailure;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseUrlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgresql://ann:pw@db.example:6543/mdm                | pw    | db.example:6543/mdm?sslmode=prefer
            postgres://ann:p@ss:#@db_1/mdm?sslmode=require         | p@ss:# | db_1:5432/mdm?sslmode=require
            postgresql://ann:a+b%2F@[::1]/mdm                      | a+b/  | [::1]:5432/mdm?sslmode=prefer
            postgresql://ann@db                                    | ''    | db:5432/ann?sslmode=prefer
            postgresql://db/my%20db?user=ann&password=a@b+c        | a@b+c | db:5432/my%20db?sslmode=prefer
            postgresql://ann:pw@db/mdm?connect_timeout=3           | pw    | db:5432/mdm?connectTimeout=3&sslmode=prefer
            jdbc:postgresql://db/mdm?user=ann&password=a+b&ssl=true | a b  | db:5432/mdm?sslmode=verify-full
            """)
    void readsBothForms(String text, String password, String rest) {
        DatabaseUrl url = DatabaseUrl.parse(text);

        assertThat(url.user()).isEqualTo("ann");
        assertThat(url.password()).isEqualTo(password);
        assertThat(url.jdbcUrl()).isEqualTo("jdbc:postgresql://" + rest);
        assertThat(url.reactiveUrl()).isEqualTo("postgresql://" + rest.substring(0, rest.indexOf('?')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://ann:hunter2@db/mdm",
                "hunter2",
                "postgresql://ann:hunter2/x@db/mdm",
                "postgresql://ann:12/hunter2@db/mdm",
                "postgresql://ann:12?hunter2@db/mdm",
                "postgresql://ann:%hunter2@db/mdm",
                "postgresql://ann:hunter2@one,two/mdm",
                "postgresql://ann:hunter2@db:70000/mdm",
                "postgresql://ann:hunter2@db/mdm?sslmode=maybe",
                "postgresql://db/mdm?password=hunter2"
            })
    void refusesWithoutRepeatingThePassword(String text) {
        assertThatThrownBy(() -> DatabaseUrl.parse(text))
                .isInstanceOf(StartFailure.class)
                .hasMessageStartingWith("KINDRED_DATABASE_URL ")
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }

    @Property(seed = "5432", tries = 200)
    void anyEscapedPasswordArrivesWholeAndIsNeverShown(@ForAll @CharRange(from = ' ', to = 'ж') String password) {
        String escaped = URLEncoder.encode(password, UTF_8).replace("+", "%20");

        DatabaseUrl url = DatabaseUrl.parse("postgresql://ann:" + escaped + "@db/mdm");

        assertThat(url.password()).isEqualTo(password);
        assertThat(url).hasToString("db:5432/mdm");
        assertThat(url.jdbcUrl()).isEqualTo("jdbc:postgresql://db:5432/mdm?sslmode=prefer");
    }
}
