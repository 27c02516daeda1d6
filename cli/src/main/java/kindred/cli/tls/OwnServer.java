package kindred.cli.tls;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.model.setting.KeyFiles;
import kindred.model.setting.Pem;
import org.apache.commons.codec.digest.DigestUtils;

/** The server that this process runs: where the process calls it, and where people are sent. */
public final class OwnServer {
    private static final int DNS_NAME = 2;
    private static final int IP_ADDRESS = 7;

    private final URI local;
    private final Optional<KeyFiles> tls;

    /** {@code url} is that of the listening address, as if it spoke plain HTTP. */
    public OwnServer(String url, Optional<KeyFiles> tls) {
        this.local = URI.create(tls.isPresent() ? url.replaceFirst("^http:", "https:") : url);
        this.tls = tls;
    }

    /** For calls by {@link #client()}. */
    public String url() {
        return local.toString();
    }

    /** Under a name that the certificate is for, since a browser accepts no other. */
    public String shownUrl() {
        return tls.flatMap(files -> otherName(certificate(files)))
                .map(name -> "https://" + name + ":" + local.getPort())
                .orElse(url());
    }

    /** Trusts the server's own certificate and no other, whoever issued it and whatever names it has. */
    public HttpClient.Builder client() {
        HttpClient.Builder client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY);
        tls.ifPresent(files -> client.sslContext(PinnedTrust.in(files)));
        return client;
    }

    /** Makes curl do the same for {@link #url()}: it checks the pinned key in place of the authority and the name. */
    public String curlOptions() {
        return tls.map(files ->
                        DigestUtils.sha256(certificate(files).getPublicKey().getEncoded()))
                .map(hash -> " -k --pinnedpubkey sha256//" + Base64.getEncoder().encodeToString(hash))
                .orElse("");
    }

    private static X509Certificate certificate(KeyFiles files) {
        return Pem.certificates(files.certificate()).get(0);
    }

    private Optional<String> otherName(X509Certificate certificate) {
        try {
            List<String> names = new ArrayList<>();
            for (List<?> entry :
                    Objects.requireNonNullElse(certificate.getSubjectAlternativeNames(), List.<List<?>>of())) {
                String name = String.valueOf(entry.get(1));
                if (entry.get(0).equals(DNS_NAME)) {
                    names.add(name.toLowerCase(Locale.ROOT));
                } else if (entry.get(0).equals(IP_ADDRESS)
                        && InetAddress.getAllByName(name)[0].equals(InetAddress.getAllByName(local.getHost())[0])) {
                    return Optional.empty();
                }
            }
            return Stream.concat(Stream.of(local.getHost(), "localhost").filter(names::contains), names.stream())
                    .filter(name -> !name.contains("*"))
                    .findFirst();
        } catch (CertificateParsingException | UnknownHostException unreadable) {
            return Optional.empty();
        }
    }
}
