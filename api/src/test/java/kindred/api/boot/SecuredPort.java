package kindred.api.boot;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.Certificate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import kindred.api.testing.Api;
import kindred.api.testing.Issuer;
import kindred.api.testing.Target;
import kindred.api.testing.TestTenant;
import kindred.cli.files.ImportCommand;
import kindred.cli.tls.OwnServer;
import kindred.model.error.ErrorCode;
import kindred.model.setting.KeyFiles;
import kindred.model.setting.Pem;
import kindred.pipeline.testing.Authority;
import org.jose4j.lang.JoseException;
import picocli.CommandLine;

/** The TLS and the issuer of an {@link OutsideServer}, and what must hold for them. The issuer is down at first. */
final class SecuredPort implements AutoCloseable {
    private static final String NAMES = "IP:127.0.0.1";

    private final Path directory;
    private final Authority authority;
    private final KeyFiles files;
    private final Issuer issuer;

    SecuredPort(Path directory) throws IOException {
        this.directory = directory;
        authority = new Authority(directory);
        files = authority.issue("server", NAMES);
        try {
            issuer = new Issuer(null);
        } catch (JoseException failure) {
            throw new IOException(failure);
        }
        issuer.down = true;
    }

    Map<String, String> environment() {
        return Map.of(
                "KINDRED_TLS_CERTIFICATE", files.certificate().path().toString(),
                "KINDRED_TLS_KEY", files.key().path().toString(),
                "KINDRED_OIDC_ISSUER", issuer.url(),
                "KINDRED_OIDC_AUDIENCE", Issuer.AUDIENCE,
                "KINDRED_OIDC_ROLE_PREFIX", "${as.is}-");
    }

    SSLContext trust() {
        return Pem.trusting(authority.certificate());
    }

    /** The tenant has the example's configuration. */
    void check(TestTenant tenant) throws Exception {
        String token = issuer.token("{'roles':['${as.is}-" + tenant.id() + ":reader']}");
        Api.refused(Api.bearing(token).get("/reltio/tenants"), ErrorCode.ISSUER_UNAVAILABLE);
        issuer.down = false;

        String url = Target.current().url();
        assertThat(tenant.newReconcileKey("{\"name\":\"key\"}").get("url").asText())
                .startsWith("https://")
                .startsWith(url);
        assertThatThrownBy(() -> certificate(HttpClient.newBuilder(), url.replace("https", "http")))
                .isInstanceOf(IOException.class);
        HttpClient.Builder pinnedElsewhere = new OwnServer(url, Optional.of(authority.issue("other", NAMES))).client();
        assertThatThrownBy(() -> certificate(pinnedElsewhere, url)).isInstanceOf(SSLHandshakeException.class);

        assertThat(runImport(tenant)).contains("is not trusted", "--ca-file");
        assertThat(runImport(tenant, "--ca-file", authority.certificate().path().toString()))
                .contains("Loaded 1 of 1 rows");

        OwnServer own = new OwnServer(url, Optional.of(files));
        assertThat(certificate(own.client(), url)).isEqualTo(files.read().certificate());
        KeyFiles renewed = authority.issue("renewed", NAMES);
        Files.copy(renewed.key().path(), files.key().path(), REPLACE_EXISTING);
        Files.copy(renewed.certificate().path(), files.certificate().path(), REPLACE_EXISTING);
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(500))
                .until(() -> certificate(HttpClient.newBuilder().sslContext(trust()), url)
                        .equals(renewed.read().certificate()));
        assertThat(Api.operator().get("/q/metrics").asString()).contains("kindred_tls_certificate_expiry_seconds");

        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(500))
                .until(() ->
                        Api.bearing(token).get("/reltio/tenants").asString().contains(tenant.id()));
    }

    @Override
    public void close() {
        issuer.close();
    }

    private String runImport(TestTenant tenant, String... more) throws IOException {
        Path file = Files.writeString(directory.resolve("people.csv"), "FirstName,LastName\nInes,Okafor\n");
        List<String> words = new ArrayList<>(List.of(
                file.toString(),
                "--tenant",
                tenant.id(),
                "--url",
                Target.current().url(),
                "--entity-type",
                "Individual",
                "--source",
                "CRM",
                "--no-wait"));
        words.addAll(List.of(more));
        StringWriter printed = new StringWriter();
        new CommandLine(new ImportCommand(Map.of("KINDRED_TOKEN", Api.operatorToken())))
                .setOut(new PrintWriter(printed))
                .setErr(new PrintWriter(printed))
                .execute(words.toArray(String[]::new));
        return printed.toString();
    }

    private static Certificate certificate(HttpClient.Builder client, String url) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/q/health/live"))
                .timeout(Duration.ofMinutes(1))
                .build();
        return client.build()
                .send(request, BodyHandlers.discarding())
                .sslSession()
                .orElseThrow()
                .getPeerCertificates()[0];
    }
}
