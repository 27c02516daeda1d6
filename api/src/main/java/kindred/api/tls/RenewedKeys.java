package kindred.api.tls;

import java.net.Socket;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.stream.Stream;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.X509ExtendedKeyManager;
import kindred.model.error.Refusal;
import kindred.model.setting.KeyFiles;
import kindred.model.setting.Pem;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Gives each handshake the last pair of certificate and key that was whole. The two files are not replaced at one
 * instant, so a pair that does not fit is never taken. An alias names one pair, also across a renewal.
 */
final class RenewedKeys extends X509ExtendedKeyManager {
    private static final Logger LOG = Logger.getLogger(RenewedKeys.class);

    private record Pairs(String alias, KeyFiles.Identity current, KeyFiles.Identity previous) {}

    private final KeyFiles files;
    private volatile Pairs pairs;
    private long renewals;
    private int refusals;

    RenewedKeys(KeyFiles files) {
        this.files = files;
        KeyFiles.Identity first = files.read();
        this.pairs = new Pairs("0", first, first);
    }

    synchronized void renew() {
        try {
            if (!Pem.certificates(files.certificate()).equals(pairs.current.chain())) {
                pairs = new Pairs(Long.toString(++renewals), files.read(), pairs.current);
                LOG.infof("The TLS certificate is renewed, until %s", expiry());
            }
            refusals = 0;
        } catch (Refusal unusable) {
            // The first look may have fallen between the two files.
            if (refusals++ % 300 == 1) {
                LOG.warnf("The TLS certificate that expires at %s stays in use: %s", expiry(), unusable.getMessage());
            }
        }
    }

    Instant expiry() {
        return pairs.current.certificate().getNotAfter().toInstant();
    }

    @Override
    public @Nullable String chooseServerAlias(String keyType, Principal @Nullable [] issuers, @Nullable Socket socket) {
        Pairs now = pairs;
        return now.current.key().getAlgorithm().equals(keyType) ? now.alias : null;
    }

    @Override
    public @Nullable String chooseEngineServerAlias(String keyType, Principal[] issuers, SSLEngine engine) {
        return chooseServerAlias(keyType, issuers, null);
    }

    @Override
    public String[] getServerAliases(String keyType, Principal[] issuers) {
        return Stream.ofNullable(chooseServerAlias(keyType, issuers, null)).toArray(String[]::new);
    }

    @Override
    public X509Certificate[] getCertificateChain(String alias) {
        return named(alias).chain().toArray(X509Certificate[]::new);
    }

    @Override
    public PrivateKey getPrivateKey(String alias) {
        return named(alias).key();
    }

    @Override
    public String[] getClientAliases(String keyType, Principal[] issuers) {
        return new String[0];
    }

    @Override
    public @Nullable String chooseClientAlias(String[] keyTypes, Principal[] issuers, Socket socket) {
        return null;
    }

    private KeyFiles.Identity named(String alias) {
        Pairs now = pairs;
        return now.alias.equals(alias) ? now.current : now.previous;
    }
}
