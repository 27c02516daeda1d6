package kindred.api.tls;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.cli.tls.OwnServer;
import kindred.model.error.Refusal;
import kindred.model.setting.KeyFiles;
import kindred.model.setting.NamedFile;
import kindred.model.setting.Variables;
import kindred.pipeline.testing.Authority;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyFilesTest {
    private Authority authority;
    private KeyFiles files;

    @BeforeEach
    void issue(@TempDir Path directory) {
        authority = new Authority(directory);
        files = authority.issue("server", "DNS:*.example.com,DNS:kindred.example.com");
    }

    @Test
    void keysAreReadInEachFormThatToolsWrite() {
        for (KeyFiles each : List.of(files, authority.issue("rsa", "DNS:a", "rsa:2048", 2))) {
            authority.openssl("pkey -traditional -in " + each.key().path().getFileName() + " -out older.key");
            NamedFile older = authority.file("older.key");
            assertThat(older.read()).containsPattern("BEGIN (RSA|EC) PRIVATE KEY");
            assertThat(new KeyFiles(each.certificate(), older).read().key().getAlgorithm())
                    .isEqualTo(each.read().certificate().getPublicKey().getAlgorithm());
        }
        assertThat(authority
                        .issue("edwards", "DNS:a", "ed25519", 2)
                        .read()
                        .key()
                        .getAlgorithm())
                .isEqualTo("EdDSA");
    }

    @Test
    void filesThatCannotWorkAreRefusedWithTheCause() throws IOException {
        authority.openssl("pkey -in server.key -aes128 -passout pass:hunter2 -out locked.key");
        Files.writeString(
                authority.file("cut.pem").path(), files.certificate().read().replaceFirst("\n.{64}\n", "\n"));
        Map.of(
                        new KeyFiles(files.key(), files.key()),
                        "holds no certificate",
                        new KeyFiles(files.certificate(), files.certificate()),
                        "holds no private key",
                        new KeyFiles(authority.file("cut.pem"), files.key()),
                        "damaged certificate",
                        new KeyFiles(files.certificate(), authority.file("ca.key")),
                        "is not the key of",
                        new KeyFiles(files.certificate(), authority.file("locked.key")),
                        "passphrase",
                        new KeyFiles(files.certificate(), authority.file("none.key")),
                        "does not exist",
                        authority.issue("old", "DNS:a", "ed25519", -1),
                        "expired at")
                .forEach((bad, cause) -> assertThatThrownBy(bad::read)
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining(cause));
        assertThatThrownBy(() -> KeyFiles.ofServer(Variables.of(Map.of("KINDRED_TLS_KEY", "server.key"))))
                .hasMessageContaining("set both or neither");
        assertThatThrownBy(() -> KeyFiles.ofServer(
                        Variables.of(Map.of("KINDRED_TLS_KEY", files.key().read()))))
                .hasMessage("KINDRED_TLS_KEY must be the path of a file, not its content");
    }

    @Test
    void aRenewalIsTakenOnlyOnceBothFilesAreThere() throws IOException {
        RenewedKeys keys = new RenewedKeys(files);
        KeyFiles.Identity old = files.read();
        String before = keys.chooseServerAlias("EC", null, null);
        KeyFiles next = authority.issue("next", "DNS:a");

        Files.copy(next.certificate().path(), files.certificate().path(), REPLACE_EXISTING);
        keys.renew();
        assertThat(keys.getCertificateChain(keys.chooseServerAlias("EC", null, null)))
                .containsExactly(old.certificate());

        Files.copy(next.key().path(), files.key().path(), REPLACE_EXISTING);
        keys.renew();
        assertThat(keys.getCertificateChain(keys.chooseServerAlias("EC", null, null)))
                .containsExactly(next.read().certificate());
        assertThat(keys.getPrivateKey(before))
                .as("for a handshake that is under way")
                .isEqualTo(old.key());
    }

    @Test
    void peopleAreSentToANameThatTheCertificateIsFor() {
        assertThat(shown(files)).isEqualTo("https://kindred.example.com:8443");
        assertThat(shown(authority.issue("local", "DNS:a,DNS:localhost"))).isEqualTo("https://localhost:8443");
        assertThat(shown(authority.issue("address", "DNS:a,IP:127.0.0.1"))).isEqualTo("https://127.0.0.1:8443");
        assertThat(shown(null)).isEqualTo("http://127.0.0.1:8443");
    }

    private static String shown(KeyFiles tls) {
        return new OwnServer("http://127.0.0.1:8443", Optional.ofNullable(tls)).shownUrl();
    }
}
