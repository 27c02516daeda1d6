package kindred.api.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.config.Expressions;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;

/** A token for Prometheus, which opens the metrics and nothing else. It needs no database. */
@Singleton
final class MetricsToken {
    private static final Pattern METRICS = Pattern.compile("/q/metrics(/.*)?");

    private final Optional<String> secret;

    MetricsToken(Config config) {
        this.secret = Expressions.withoutExpansion(() -> config.getOptionalValue("kindred.metrics-token", String.class))
                .map(String::strip)
                .filter(text -> !text.isEmpty());
    }

    boolean opens(String path, String token) {
        return METRICS.matcher(path).matches()
                && secret.isPresent()
                && MessageDigest.isEqual(token.getBytes(UTF_8), secret.get().getBytes(UTF_8));
    }
}
