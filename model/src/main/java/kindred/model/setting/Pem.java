package kindred.model.setting;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Reads and writes certificates and keys in PEM. No complaint quotes a file. */
public final class Pem {
    private static final Pattern BLOCK =
            Pattern.compile("-----BEGIN ([A-Z ]+)-----(.*?)-----END \\1-----", Pattern.DOTALL);
    private static final int SEQUENCE = 0x30;
    private static final int OCTETS = 0x04;
    private static final byte[] VERSION_ZERO = {0x02, 0x01, 0x00};

    private Pem() {}

    /** At least one, in the file's order. */
    public static List<X509Certificate> certificates(NamedFile file) {
        List<X509Certificate> certificates = new ArrayList<>();
        try {
            for (MatchResult block : blocks(file, "CERTIFICATE")) {
                certificates.add((X509Certificate) CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(content(block))));
            }
        } catch (GeneralSecurityException | IllegalArgumentException damaged) {
            throw file.bad("holds a damaged certificate");
        }
        if (certificates.isEmpty()) {
            throw file.bad("holds no certificate in PEM (BEGIN CERTIFICATE)");
        }
        return List.copyOf(certificates);
    }

    /** For clients that trust the authorities in the file, and no others. */
    public static SSLContext trusting(NamedFile authorities) {
        try {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (X509Certificate certificate : certificates(authorities)) {
                store.setCertificateEntry("authority" + store.size(), certificate);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException | IOException failure) {
            throw authorities.bad("cannot be used: " + failure.getMessage());
        }
    }

    public static String text(List<X509Certificate> certificates) {
        StringBuilder text = new StringBuilder();
        for (X509Certificate certificate : certificates) {
            try {
                text.append(block("CERTIFICATE", certificate.getEncoded()));
            } catch (GeneralSecurityException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
        return text.toString();
    }

    /** In PKCS #8. */
    public static String text(PrivateKey key) {
        return block("PRIVATE KEY", key.getEncoded());
    }

    /** A key in PKCS #8, PKCS #1 or SEC 1, of the public key's algorithm. Empty if it is of another, or damaged. */
    static Optional<PrivateKey> key(NamedFile file, PublicKey counterpart) {
        MatchResult block = blocks(file, "PRIVATE KEY").stream()
                .findFirst()
                .orElseThrow(() -> file.bad("holds no private key in PEM (BEGIN PRIVATE KEY)"));
        if (block.group(1).startsWith("ENCRYPTED") || block.group(2).contains("Proc-Type")) {
            throw file.bad("holds a key with a passphrase; remove that with 'openssl pkey'");
        }
        try {
            byte[] encoded = block.group(1).equals("PRIVATE KEY")
                    ? content(block)
                    : der(SEQUENCE, VERSION_ZERO, algorithm(counterpart), der(OCTETS, content(block)));
            return Optional.of(KeyFactory.getInstance(counterpart.getAlgorithm())
                    .generatePrivate(new PKCS8EncodedKeySpec(encoded)));
        } catch (GeneralSecurityException | IllegalArgumentException unfit) {
            return Optional.empty();
        }
    }

    /** PKCS #8 is the older forms with the algorithm before them, which is the first field of the public key. */
    private static byte[] algorithm(PublicKey key) {
        byte[] encoded = key.getEncoded();
        int start = 2 + (encoded[1] < 0 ? encoded[1] & 0x7f : 0);
        return Arrays.copyOfRange(encoded, start, start + 2 + (encoded[start + 1] & 0x7f));
    }

    private static byte[] der(int tag, byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int size = Stream.of(parts).mapToInt(part -> part.length).sum();
        out.write(tag);
        if (size < 0x80) {
            out.write(size);
        } else {
            byte[] digits = BigInteger.valueOf(size).toByteArray();
            int sign = digits[0] == 0 ? 1 : 0;
            out.write(0x80 | (digits.length - sign));
            out.write(digits, sign, digits.length - sign);
        }
        Stream.of(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    private static List<MatchResult> blocks(NamedFile file, String kind) {
        return BLOCK.matcher(file.read())
                .results()
                .filter(block -> block.group(1).endsWith(kind))
                .toList();
    }

    private static byte[] content(MatchResult block) {
        return Base64.getMimeDecoder().decode(block.group(2));
    }

    private static String block(String kind, byte[] content) {
        String lines = Base64.getMimeEncoder(64, "\n".getBytes(US_ASCII)).encodeToString(content);
        return "-----BEGIN " + kind + "-----\n" + lines + "\n-----END " + kind + "-----\n";
    }
}
