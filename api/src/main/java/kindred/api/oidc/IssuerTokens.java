package kindred.api.oidc;

import static org.jose4j.jwt.consumer.ErrorCodes.AUDIENCE_INVALID;
import static org.jose4j.jwt.consumer.ErrorCodes.AUDIENCE_MISSING;
import static org.jose4j.jwt.consumer.ErrorCodes.EXPIRATION_MISSING;
import static org.jose4j.jwt.consumer.ErrorCodes.EXPIRED;
import static org.jose4j.jwt.consumer.ErrorCodes.NOT_YET_VALID;
import static org.jose4j.jwt.consumer.ErrorCodes.SIGNATURE_INVALID;
import static org.jose4j.jwt.consumer.ErrorCodes.SUBJECT_MISSING;

import java.time.Clock;
import java.util.List;
import kindred.model.json.Json;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwt.NumericDate;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.jwt.consumer.JwtContext;
import org.jose4j.keys.resolvers.JwksVerificationKeyResolver;
import org.jose4j.lang.UnresolvableKeyException;

/** Checks the issuer's signed tokens. Keys come from its published set alone, never from a token's header. */
final class IssuerTokens {
    private static final int SKEW_SECONDS = 30;
    private static final List<String> ALGORITHMS =
            List.of("RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA");
    private static final JwtConsumer READER = new JwtConsumerBuilder()
            .setSkipAllValidators()
            .setDisableRequireSignature()
            .setSkipSignatureVerification()
            .build();

    private final OidcSettings settings;
    private final Discovery discovery;
    private final Clock clock;

    IssuerTokens(OidcSettings settings, Discovery discovery, Clock clock) {
        this.settings = settings;
        this.discovery = discovery;
        this.clock = clock;
    }

    Person check(String token) {
        try {
            JwtContext read = read(token);
            try {
                verify(read, discovery.current());
            } catch (InvalidJwtException invalid) {
                // Some issuers rotate keys that have no id, or keep the id.
                if (!isUnsigned(invalid)) {
                    throw invalid;
                }
                verify(read, discovery.latest());
            }
            return settings.claims()
                    .read(Json.MAPPER.valueToTree(read.getJwtClaims().getClaimsMap()));
        } catch (InvalidJwtException invalid) {
            throw new BadToken("The token " + fault(invalid));
        }
    }

    /** What can be refused without a key is, so that it costs the issuer no call. */
    private JwtContext read(String token) throws InvalidJwtException {
        JwtContext read;
        Object algorithm;
        try {
            read = READER.process(token);
            algorithm = read.getJoseObjects().get(0).getHeaders().getObjectHeaderValue("alg");
        } catch (RuntimeException | StackOverflowError malformed) {
            throw new BadToken("The token is malformed");
        }
        if (!settings.issuer().equals(read.getJwtClaims().getClaimValue("iss"))) {
            throw new BadToken("The token is not from the issuer in " + OidcSettings.ISSUER);
        }
        if (!ALGORITHMS.contains(String.valueOf(algorithm))) {
            throw new BadToken("The token must be signed with one of " + String.join(", ", ALGORITHMS));
        }
        return read;
    }

    private void verify(JwtContext token, Discovery.Published published) throws InvalidJwtException {
        JwksVerificationKeyResolver keys = new JwksVerificationKeyResolver(published.keys());
        keys.setDisambiguateWithVerifySignature(true);
        new JwtConsumerBuilder()
                .setJwsAlgorithmConstraints(ConstraintType.PERMIT, ALGORITHMS.toArray(String[]::new))
                .setVerificationKeyResolver(keys)
                .setExpectedIssuer(settings.issuer())
                .setExpectedAudience(settings.audiences().toArray(String[]::new))
                .setRequireExpirationTime()
                .setRequireSubject()
                .setEvaluationTime(NumericDate.fromMilliseconds(clock.millis()))
                .setAllowedClockSkewInSeconds(SKEW_SECONDS)
                .build()
                .processContext(token);
    }

    private static boolean isUnsigned(InvalidJwtException invalid) {
        return invalid.getCause() instanceof UnresolvableKeyException || invalid.hasErrorCode(SIGNATURE_INVALID);
    }

    /** The library's own message quotes the claims. */
    private static String fault(InvalidJwtException invalid) {
        if (isUnsigned(invalid)) {
            return "is not signed by a key that the issuer publishes";
        }
        if (invalid.hasErrorCode(EXPIRED)) {
            return "has expired";
        }
        if (invalid.hasErrorCode(NOT_YET_VALID)) {
            return "is not valid yet";
        }
        if (invalid.hasErrorCode(AUDIENCE_INVALID) || invalid.hasErrorCode(AUDIENCE_MISSING)) {
            return "is not for the audience in " + OidcSettings.AUDIENCE;
        }
        return invalid.hasErrorCode(EXPIRATION_MISSING) || invalid.hasErrorCode(SUBJECT_MISSING)
                ? "needs the claims exp and sub"
                : "is malformed";
    }
}
