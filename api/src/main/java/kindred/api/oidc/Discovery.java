package kindred.api.oidc;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import kindred.model.error.Refusal;
import org.jboss.logging.Logger;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/**
 * The issuer's endpoints and keys, fetched when first needed. However many tokens name unknown keys, the issuer is
 * asked at most once in {@link #PAUSE}, and a caller whom the known keys serve never waits for another's fetch.
 */
final class Discovery {
    static final Duration PAUSE = Duration.ofSeconds(5);
    static final Duration FRESH = Duration.ofMinutes(5);
    static final Duration OUTLASTS_OUTAGE = Duration.ofHours(24);

    private static final Logger LOG = Logger.getLogger(Discovery.class);

    record Published(JsonNode document, List<JsonWebKey> keys, Instant time) {
        Optional<URI> endpoint(String name) {
            return OidcSettings.safe(document.path(name).asText());
        }

        URI required(String name) {
            return endpoint(name).orElseThrow(() -> IssuerCalls.unavailable("it names no " + name + " with https"));
        }
    }

    private final String issuer;
    private final IssuerCalls calls;
    private final Clock clock;
    private final ReentrantLock fetching = new ReentrantLock();
    private volatile @Nullable Published known;
    private @Nullable Refusal trouble;
    private Instant nextFetch = Instant.MIN;

    Discovery(String issuer, IssuerCalls calls, Clock clock) {
        this.issuer = issuer;
        this.calls = calls;
        this.clock = clock;
    }

    Published current() {
        Published last = known;
        if (last == null || isOlder(last, OUTLASTS_OUTAGE)) {
            return latest();
        }
        if (isOlder(last, FRESH) && fetching.tryLock()) {
            try {
                fetchIfDue();
            } finally {
                fetching.unlock();
            }
        }
        return Objects.requireNonNullElse(known, last);
    }

    /** For a token whose key is not known. While the issuer cannot be asked, that is no proof of a bad token. */
    Published latest() {
        fetching.lock();
        try {
            fetchIfDue();
            if (trouble != null) {
                throw trouble;
            }
            return Objects.requireNonNull(known);
        } finally {
            fetching.unlock();
        }
    }

    private void fetchIfDue() {
        if (clock.instant().isBefore(nextFetch)) {
            return;
        }
        try {
            known = fetch();
            trouble = null;
        } catch (Refusal failure) {
            if (trouble == null || !failure.detail().equals(trouble.detail())) {
                LOG.warn(failure.detail());
            }
            trouble = failure;
        }
        nextFetch = clock.instant().plus(PAUSE);
    }

    private Published fetch() {
        JsonNode document = calls.get(URI.create(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration"));
        String named = document.path("issuer").asText();
        if (!named.equals(issuer)) {
            throw IssuerCalls.unavailable("it calls itself '"
                    + OidcSettings.safe(named).map(URI::toString).orElse("") + "', but " + OidcSettings.ISSUER + " is '"
                    + issuer + "'");
        }
        URI keys = new Published(document, List.of(), clock.instant()).required("jwks_uri");
        String set = calls.get(keys).toString();
        try {
            return new Published(document, new JsonWebKeySet(set).getJsonWebKeys(), clock.instant());
        } catch (JoseException | ClassCastException malformed) {
            throw IssuerCalls.unavailable(keys + " is not a set of keys");
        }
    }

    private boolean isOlder(Published published, Duration age) {
        return !published.time.plus(age).isAfter(clock.instant());
    }
}
