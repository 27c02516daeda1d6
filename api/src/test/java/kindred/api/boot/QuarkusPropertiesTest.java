package kindred.api.boot;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import java.util.Optional;
import kindred.cli.DatabaseUrl;
import kindred.cli.LaunchSettings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class QuarkusPropertiesTest {
    private static final String REACTIVE = "quarkus.datasource.reactive.";

    @Property(seed = "17", tries = 300)
    void aPasswordIsNeverReadAsAnExpression(
            @ForAll @Chars({'$', '{', '}', '\\', ':', 'a'}) @StringLength(min = 1, max = 8) String password) {
        var configuration = new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .withSources(new PropertiesConfigSource(properties(password, Map.of()), "launch", 400))
                .build();

        assertThat(configuration.getValue("quarkus.datasource.password", String.class))
                .isEqualTo(password);
    }

    @Test
    void certificatesAreCheckedExactlyWhenTheModeAsksForIt() {
        assertThat(properties("", Map.of("sslmode", "require"))).containsEntry(REACTIVE + "trust-all", "true");
        assertThat(properties("", Map.of("sslmode", "verify-full", "sslrootcert", "/ca.pem")))
                .containsEntry(REACTIVE + "trust-certificate-pem.certs", "/ca.pem")
                .containsEntry(REACTIVE + "hostname-verification-algorithm", "HTTPS")
                .doesNotContainKey(REACTIVE + "trust-all");
    }

    private static Map<String, String> properties(String password, Map<String, String> parameters) {
        DatabaseUrl database = new DatabaseUrl("db", 5432, "mdm", "ann", password, parameters);
        return QuarkusProperties.of(
                new LaunchSettings("127.0.0.1", 8080, database, Optional.empty(), "token", Optional.empty()));
    }
}
