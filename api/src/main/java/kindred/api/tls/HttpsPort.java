package kindred.api.tls;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.vertx.http.HttpServerOptionsCustomizer;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.KeyCertOptions;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import kindred.model.setting.KeyFiles;
import kindred.model.setting.Variables;

/** Gives the port its certificate, and looks for a renewed one. */
@Singleton
final class HttpsPort implements HttpServerOptionsCustomizer {
    private static final long LOOK_MILLIS = 2000;

    private final Optional<RenewedKeys> keys;

    HttpsPort(Variables variables, Vertx vertx, MeterRegistry meters) {
        keys = KeyFiles.ofServer(variables).map(RenewedKeys::new);
        keys.ifPresent(present -> {
            vertx.setPeriodic(LOOK_MILLIS, timer -> vertx.executeBlocking(Executors.callable(present::renew), false));
            Gauge.builder(
                            "kindred.tls.certificate.expiry",
                            () -> present.expiry().getEpochSecond())
                    .description("When the certificate in use expires, since the epoch")
                    .baseUnit("seconds")
                    .register(meters);
        });
    }

    @Override
    public void customizeHttpsServer(HttpServerOptions options) {
        keys.ifPresent(present -> options.setKeyCertOptions(KeyCertOptions.wrap(present))
                .setEnabledSecureTransportProtocols(Set.of("TLSv1.2", "TLSv1.3"))
                // HTTP/2 would hold a filter in the query string to the much lower limit of headers.
                .setUseAlpn(false));
    }
}
