package kindred.api.oidc;

import io.quarkus.runtime.Startup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import java.util.regex.Pattern;
import kindred.model.setting.Variables;
import org.jspecify.annotations.Nullable;

/** The issuer, if one is set. It is not called until a token or a sign-in needs it, so the server starts without it. */
@Singleton
@Startup
public final class Oidc {
    private static final Pattern SIGNED = Pattern.compile("[\\w-]++\\.[A-Za-z][\\w-]++\\.[\\w-]*+");

    private final Optional<IssuerTokens> tokens;
    private final Optional<ConsoleGrants> console;

    @Inject
    Oidc(Variables variables) {
        this(OidcSettings.of(variables).orElse(null), Clock.systemUTC());
    }

    Oidc(@Nullable OidcSettings settings, Clock clock) {
        if (settings == null) {
            tokens = Optional.empty();
            console = Optional.empty();
            return;
        }
        IssuerCalls calls = new IssuerCalls(settings);
        Discovery discovery = new Discovery(settings.issuer(), calls, clock);
        IssuerTokens checker = new IssuerTokens(settings, discovery, clock);
        tokens = Optional.of(checker);
        console = settings.console()
                .map(client -> new ConsoleGrants(client, settings.audiences().get(0), discovery, calls, checker));
    }

    /**
     * Empty for a token that is not for an issuer to judge. May block.
     *
     * @throws BadToken if it is, and is not valid
     * @throws Refusal with status 503 if the issuer's keys are needed and cannot be had
     */
    public Optional<Person> person(String token) {
        return tokens.filter(present -> SIGNED.matcher(token).matches()).map(present -> present.check(token));
    }

    public Optional<ConsoleGrants> console() {
        return console;
    }
}
