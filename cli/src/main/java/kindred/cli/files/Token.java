package kindred.cli.files;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.files.Faults;
import org.jspecify.annotations.Nullable;

/** Finds the bearer token. It is never an argument, which other users of the machine could see. */
final class Token {
    static final String VARIABLE = "KINDRED_TOKEN";

    private static final Path KEPT = Path.of("kindred-data", "admin-token");

    private Token() {}

    /** The token that a server keeps in this directory goes to this machine only. */
    static String find(@Nullable Path file, Map<String, String> environment, URI server) {
        boolean local = List.of("127.0.0.1", "localhost", "[::1]").contains(server.getHost());
        String token = Optional.ofNullable(file)
                .map(Token::read)
                .or(() -> Stream.of(VARIABLE, "KINDRED_ADMIN_TOKEN")
                        .map(name -> environment.getOrDefault(name, "").strip())
                        .filter(value -> !value.isEmpty())
                        .findFirst())
                .or(() -> Optional.of(KEPT)
                        .filter(kept -> local && Files.exists(kept))
                        .map(Token::read))
                .orElseThrow(() -> Faults.option(
                        "A token is needed: set " + VARIABLE + ", or name a file that holds one with --token-file"));
        if (!token.matches("[!-~]+")) {
            throw Faults.option("The token must be ASCII without spaces");
        }
        return token;
    }

    private static String read(Path file) {
        try {
            return Files.readString(file).strip();
        } catch (IOException failure) {
            throw LocalFiles.failed("read", file, failure);
        }
    }
}
