package kindred.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import kindred.files.backup.BackupReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Downloads a backup, checking it as it comes. The file appears only when it is whole and on disk. */
@Command(name = "backup", description = "Write one tenant of a running server to a file.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class BackupCommand implements Runnable {
    private final Map<String, String> environment;

    @Spec
    CommandSpec spec;

    @Option(names = "--tenant", required = true, paramLabel = "T", description = "The tenant to back up.")
    String tenant;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Where the backup goes; may be /dev/stdout.")
    Path out;

    @Mixin
    RemoteOptions remote;

    public BackupCommand(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        Connection server = remote.connect(environment);
        try (LocalFiles files = new LocalFiles()) {
            files.expect("--out", out);
            files.writeToKeep(out, file -> {
                try (InputStream in = server.stream("/reltio/tenants/" + Connection.encoded(tenant) + "/backup")) {
                    BackupReader.verify(new Copying(in, file));
                }
            });
        }
        spec.commandLine().getErr().println("Backed up the tenant " + tenant + " to " + out);
    }

    /** A failure to write is unchecked, so that it is not taken for a fault of what is read. */
    private static final class Copying extends InputStream {
        private final InputStream in;
        private final OutputStream copy;

        Copying(InputStream in, OutputStream copy) {
            this.in = in;
            this.copy = copy;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            int count = in.read(bytes, from, length);
            try {
                copy.write(bytes, from, Math.max(0, count));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            return count;
        }
    }
}
