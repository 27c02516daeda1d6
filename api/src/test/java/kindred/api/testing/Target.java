package kindred.api.testing;

import io.restassured.RestAssured;
import java.nio.file.Path;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * The server that this kit speaks to: the one that {@code @QuarkusTest} boots, unless another has been aimed at.
 *
 * @param tls what trusts the server's certificate; null for plain HTTP
 */
public record Target(String url, String operatorToken, Path storage, SSLContext tls) {
    private static volatile Target aimed;

    public static Target current() {
        if (aimed != null) {
            return aimed;
        }
        return new Target(
                "http://127.0.0.1:" + RestAssured.port,
                ConfigProvider.getConfig().getValue("kindred.admin-token", String.class),
                ConfigProvider.getConfig().getValue("kindred.storage-dir", Path.class),
                null);
    }

    /** Until the returned action is run. */
    public Runnable aim() {
        aimed = this;
        return () -> aimed = null;
    }

    static Optional<Target> aimed() {
        return Optional.ofNullable(aimed);
    }
}
