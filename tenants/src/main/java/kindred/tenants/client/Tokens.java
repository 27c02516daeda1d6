package kindred.tenants.client;

import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Issues and checks bearer tokens.
 *
 * <p>A token is a client id, an expiry and a signature, so issuing one writes nothing and any replica can check it. The
 * signing key is made from the operator's token, which is not in the database, and a salt of the client's, which is
 * nowhere else. A copy of the database therefore cannot forge a token, and deleting the client ends all of its tokens.
 */
public final class Tokens {
    private static final Pattern FORM = Pattern.compile("([^.]{1,64})\\.([0-9]{1,12})\\.[0-9a-f]{64}");

    private final Function<String, Optional<Account>> accounts;
    private final String operatorToken;
    private final Clock clock;

    public Tokens(Clients clients, String operatorToken) {
        this(clients::account, operatorToken, Clock.systemUTC());
    }

    Tokens(Function<String, Optional<Account>> accounts, String operatorToken, Clock clock) {
        if (operatorToken.isBlank()) {
            throw new IllegalArgumentException("The operator's token (KINDRED_ADMIN_TOKEN) must not be blank");
        }
        this.accounts = accounts;
        this.operatorToken = operatorToken.strip();
        this.clock = clock;
    }

    /** The right to have tokens issued, which only a client's secret or refresh token gives. */
    public final class Grant {
        private final Account account;

        private Grant(Account account) {
            this.account = account;
        }

        public String issue(TokenKind kind) {
            return token(account, kind, clock.instant().getEpochSecond() + kind.seconds());
        }
    }

    /** Never blocks. */
    public boolean isOperator(String token) {
        return Secrets.same(token, operatorToken);
    }

    public Optional<Grant> login(String clientId, String secret) {
        return accounts.apply(clientId)
                .filter(account -> Secrets.same(Secrets.hash(secret), account.secretHash()))
                .map(Grant::new);
    }

    public Optional<Grant> refresh(String refreshToken) {
        return holder(refreshToken, TokenKind.REFRESH).map(Grant::new);
    }

    public Optional<Client> client(String accessToken) {
        return holder(accessToken, TokenKind.ACCESS).map(Account::client);
    }

    private Optional<Account> holder(String token, TokenKind kind) {
        Matcher parts = FORM.matcher(token);
        if (!parts.matches()) {
            return Optional.empty();
        }
        long expiry = Long.parseLong(parts.group(2));
        if (expiry <= clock.instant().getEpochSecond()) {
            return Optional.empty();
        }
        return accounts.apply(parts.group(1)).filter(account -> Secrets.same(token, token(account, kind, expiry)));
    }

    private String token(Account account, TokenKind kind, long expiry) {
        String claim = account.client().id() + "." + expiry;
        return claim + "." + Secrets.sign(account.tokenSalt() + operatorToken, kind.name() + "." + claim);
    }
}
