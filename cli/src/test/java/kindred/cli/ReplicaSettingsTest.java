package kindred.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import kindred.embedded.StartFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplicaSettingsTest {
    @Test
    void aServerWithoutSettingsDoesEverything() {
        assertThat(of(Map.of("KINDRED_ROLES", " ", "KINDRED_DATABASE_URL_EU", "")))
                .isEqualTo(new ReplicaSettings(
                        Set.of(ReplicaRole.values()),
                        Map.of(),
                        32,
                        Duration.ZERO,
                        Duration.ZERO,
                        Duration.ofSeconds(30)));
    }

    @Test
    void readsEachSetting() {
        String url = "postgresql://ann:hunter2@db/mdm";
        assertThat(of(Map.of(
                        "KINDRED_ROLES", "Relay , api",
                        "KINDRED_DATABASE_URL_EU_WEST1", url,
                        "KINDRED_DATABASE_CONNECTIONS", "12",
                        "KINDRED_DATABASE_WAIT", "2m",
                        "KINDRED_SHUTDOWN_DELAY", "500ms",
                        "KINDRED_SHUTDOWN_TIMEOUT", "45")))
                .isEqualTo(new ReplicaSettings(
                        Set.of(ReplicaRole.API, ReplicaRole.RELAY),
                        Map.of("eu_west1", DatabaseUrl.parse(url)),
                        12,
                        Duration.ofMinutes(2),
                        Duration.ofMillis(500),
                        Duration.ofSeconds(45)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KINDRED_ROLES | api,matchr | api,matcher,relay
            KINDRED_ROLES | , | unknown role
            KINDRED_DATABASE_CONNECTIONS | 2 | from 8
            KINDRED_SHUTDOWN_DELAY | -1s | such as
            KINDRED_SHUTDOWN_TIMEOUT | 9999999h | at most
            KINDRED_DATABASE_URL_EU | hunter2 | must look like
            KINDRED_DATABASE_URL_eu | postgresql://ann:hunter2@db | capitals
            KINDRED_DATABASE_URL_ | postgresql://ann:hunter2@db | capitals
            KINDRED_DATABASE_URL_DEFAULT | postgresql://ann:hunter2@db | not DEFAULT
            """)
    void refusesByName(String name, String value, String reason) {
        assertThatThrownBy(() -> of(Map.of(name, value)))
                .isInstanceOf(StartFailure.class)
                .hasMessageStartingWith(name + " ")
                .hasMessageContaining(reason)
                .hasMessageNotContaining("hunter2");
    }

    private static ReplicaSettings of(Map<String, String> variables) {
        return ReplicaSettings.of(new Environment(variables));
    }
}
