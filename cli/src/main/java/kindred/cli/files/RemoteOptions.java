package kindred.cli.files;

import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.files.Faults;
import kindred.model.setting.NamedFile;
import kindred.model.setting.Pem;
import kindred.model.setting.Variables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that calls a running server. */
final class RemoteOptions {
    @Option(names = "--url", paramLabel = "U", description = "The server (default: ${DEFAULT-VALUE}).")
    URI url = URI.create("http://127.0.0.1:8080");

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description =
                    "Holds the bearer token (default: KINDRED_TOKEN, KINDRED_ADMIN_TOKEN, or ./kindred-data/admin-token).")
    @Nullable
    Path tokenFile;

    @Option(
            names = "--ca-file",
            paramLabel = "FILE",
            description =
                    "The authority to trust for an https --url, in PEM (default: KINDRED_CA_FILE, or those of Java).")
    @Nullable
    Path caFile;

    void checkUrl() {
        if (!List.of("http", "https").contains(String.valueOf(url.getScheme()))
                || url.getHost() == null
                || url.getUserInfo() != null
                || url.getQuery() != null) {
            throw Faults.option("--url must look like http://host:port or https://host:port");
        }
    }

    Connection connect(Map<String, String> environment) {
        checkUrl();
        return new Connection(url.toString(), Token.find(tokenFile, environment, url), client(environment));
    }

    private HttpClient.Builder client(Map<String, String> environment) {
        if (caFile != null && !url.getScheme().equals("https")) {
            throw Faults.option("--ca-file needs a --url with https");
        }
        HttpClient.Builder client = HttpClient.newBuilder();
        Optional.ofNullable(caFile)
                .map(path -> new NamedFile("--ca-file", path))
                .or(() -> Variables.of(environment).file("KINDRED_CA_FILE"))
                .map(Pem::trusting)
                .ifPresent(client::sslContext);
        return client;
    }
}
