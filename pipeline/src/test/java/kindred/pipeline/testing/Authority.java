package kindred.pipeline.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kindred.model.setting.KeyFiles;
import kindred.model.setting.NamedFile;

/** A private certificate authority in a directory, run with OpenSSL as an operator would. */
public final class Authority {
    private static final String EC = "ec -pkeyopt ec_paramgen_curve:P-256";

    private final Path directory;

    public Authority(Path directory) {
        this.directory = directory;
        openssl("req -x509 -nodes -newkey " + EC + " -subj /CN=Test-CA -days 2 -keyout ca.key -out ca.pem");
    }

    public NamedFile certificate() {
        return file("ca.pem");
    }

    /** Writes {@code name.pem} and {@code name.key}, for names such as {@code DNS:localhost,IP:127.0.0.1}. */
    public KeyFiles issue(String name, String names) {
        return issue(name, names, EC, 2);
    }

    public KeyFiles issue(String name, String names, String keyType, int days) {
        openssl("req -nodes -newkey %s -subj /CN=%s -addext subjectAltName=%s -keyout %2$s.key -out %2$s.csr"
                .formatted(keyType, name, names));
        openssl("x509 -req -in %s.csr -copy_extensions copy -CA ca.pem -CAkey ca.key -days %d -out %1$s.pem"
                .formatted(name, days));
        return new KeyFiles(file(name + ".pem"), file(name + ".key"));
    }

    public NamedFile file(String name) {
        return new NamedFile(name, directory.resolve(name));
    }

    public void openssl(String arguments) {
        try {
            Process process = new ProcessBuilder(("openssl " + arguments).split(" ", -1))
                    .directory(Files.createDirectories(directory).toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as(output).isZero();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
