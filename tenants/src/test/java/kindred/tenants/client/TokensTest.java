package kindred.tenants.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TokensTest {
    private static final Client LOADER = new Client("loader-1", "acme", "loader", Set.of(ClientRole.WRITER), 0);
    private static final Client ADMIN = new Client("admin-1", "acme", "admin", Set.of(ClientRole.ADMIN), 0);

    private final Map<String, Account> accounts = Map.of(
            LOADER.id(), new Account(LOADER, Secrets.hash("secret"), "salt-1"),
            ADMIN.id(), new Account(ADMIN, Secrets.hash("other"), "salt-2"));
    private final Tokens.Grant grant =
            server("op", 0).login(LOADER.id(), "secret").orElseThrow();

    @Test
    void anAccessTokenLastsAnHourOnAnyServerOfTheSameOperator() {
        String token = grant.issue(TokenKind.ACCESS);
        assertThat(server("op", 3599).client(token)).contains(LOADER);
        assertThat(server("op", 3600).client(token)).isEmpty();
        assertThat(server("another", 0).client(token)).isEmpty();
    }

    @Test
    void aRefreshTokenLastsTwentyEightDays() {
        String token = grant.issue(TokenKind.REFRESH);
        assertThat(server("op", 28 * 86_400 - 1).refresh(token)).isPresent();
        assertThat(server("op", 28 * 86_400).refresh(token)).isEmpty();
    }

    @Test
    void anAlteredTokenIsWorthless() {
        String token = grant.issue(TokenKind.ACCESS);
        Tokens server = server("op", 0);
        assertThat(server.client(token.replace(LOADER.id(), ADMIN.id()))).isEmpty();
        for (int i = 0; i < token.length(); i++) {
            char other = token.charAt(i) == '9' ? '8' : '9';
            assertThat(server.client(token.substring(0, i) + other + token.substring(i + 1)))
                    .isEmpty();
        }
    }

    @Test
    void theStoredHashIsNotTheSecret() {
        assertThat(server("op", 0).login(LOADER.id(), Secrets.hash("secret"))).isEmpty();
    }

    @Test
    void thereIsNoServerWithoutAnOperatorToken() {
        assertThatThrownBy(() -> server(" ", 0)).hasMessageContaining("KINDRED_ADMIN_TOKEN");
        assertThat(server("op", 0).isOperator("op")).isTrue();
        assertThat(server("op", 0).isOperator("")).isFalse();
    }

    private Tokens server(String operatorToken, long second) {
        Clock clock = Clock.fixed(Instant.ofEpochSecond(1_800_000_000 + second), ZoneOffset.UTC);
        return new Tokens(id -> Optional.ofNullable(accounts.get(id)), operatorToken, clock);
    }
}
