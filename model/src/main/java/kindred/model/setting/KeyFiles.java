package kindred.model.setting;

import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The two PEM files with which one side of a TLS connection proves who it is. */
public record KeyFiles(NamedFile certificate, NamedFile key) {
    private static final Map<String, String> SIGNATURES =
            Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");

    /** A chain, own certificate first, and the key that belongs to it. */
    public record Identity(List<X509Certificate> chain, PrivateKey key) {
        public X509Certificate certificate() {
            return chain.get(0);
        }

        @Override
        public String toString() {
            return certificate().getSubjectX500Principal().getName();
        }
    }

    /** Those of the HTTP port, if it speaks TLS. */
    public static Optional<KeyFiles> ofServer(Variables variables) {
        return of(variables, "KINDRED_TLS_CERTIFICATE", "KINDRED_TLS_KEY");
    }

    public static Optional<KeyFiles> of(Variables variables, String certificateName, String keyName) {
        Optional<NamedFile> certificate = variables.file(certificateName);
        Optional<NamedFile> key = variables.file(keyName);
        if (certificate.isPresent() != key.isPresent()) {
            throw Variables.bad(certificateName, "and " + keyName + " go together; set both or neither");
        }
        return certificate.map(file -> new KeyFiles(file, key.orElseThrow()));
    }

    /** As the files are now. Refuses a certificate that has expired, and a key that is not the certificate's. */
    public Identity read() {
        List<X509Certificate> chain = Pem.certificates(certificate);
        Instant end = chain.get(0).getNotAfter().toInstant();
        if (end.isBefore(Instant.now())) {
            throw certificate.bad("holds a certificate that expired at " + end);
        }
        PublicKey open = chain.get(0).getPublicKey();
        String algorithm = SIGNATURES.get(open.getAlgorithm());
        if (algorithm == null) {
            throw certificate.bad("is for a key of type " + open.getAlgorithm() + "; use RSA, EC or EdDSA");
        }
        return new Identity(
                chain,
                Pem.key(key, open)
                        .filter(secret -> isPair(secret, open, algorithm))
                        .orElseThrow(
                                () -> key.bad("is not the key of the first certificate in " + certificate.path())));
    }

    private static boolean isPair(PrivateKey secret, PublicKey open, String algorithm) {
        try {
            Signature signer = Signature.getInstance(algorithm);
            signer.initSign(secret);
            signer.update(open.getEncoded());
            Signature verifier = Signature.getInstance(algorithm);
            verifier.initVerify(open);
            verifier.update(open.getEncoded());
            return verifier.verify(signer.sign());
        } catch (GeneralSecurityException unfit) {
            return false;
        }
    }
}
