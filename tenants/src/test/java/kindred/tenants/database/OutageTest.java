package kindred.tenants.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.pgclient.PgException;
import java.sql.SQLException;
import java.util.concurrent.CompletionException;
import kindred.model.error.SqlStates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutageTest {
    @ParameterizedTest
    @CsvSource({
        "08006, true",
        "25006, true",
        "28P01, true",
        "53100, true",
        "55P03, true",
        "57P01, true",
        "58030, true",
        ", true",
        "22001, false",
        "23502, false",
        "42601, false"
    })
    void bothDriversAgreeWithBackgroundWorkOnWhatIsWorthARetry(String state, boolean outage) {
        assertThat(SqlStates.outage(state)).isEqualTo(outage);
        assertThat(Outage.caused(new IllegalStateException(new SQLException("failed", state))))
                .isEqualTo(outage);
        assertThat(Outage.caused(new PgException("failed", "ERROR", state, null)))
                .isEqualTo(outage);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Connection is not active now, current status: CLOSED | true",
                "Pending requests failed to be sent due to connection has been closed. | true",
                "SSL handshake failed | true",
                "Pool closed | true",
                "Timeout | true",
                "The number of parameters to execute should be consistent | false"
            })
    void aReactiveCommandThatMeetsAClosingConnectionIsWorthARetry(String message, boolean outage) {
        assertThat(Outage.brokeConnection(new CompletionException(new NoStackTraceThrowable(message))))
                .isEqualTo(outage);
        assertThat(Outage.brokeConnection(new VertxException(message))).isEqualTo(outage);
        assertThat(Outage.brokeConnection(new IllegalStateException(message))).isFalse();
    }
}
