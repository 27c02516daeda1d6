package kindred.api.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import kindred.api.testing.Issuer;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.setting.KeyFiles;
import kindred.model.setting.Variables;
import kindred.pipeline.testing.Authority;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.keys.HmacKey;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tokens of a local issuer, under a clock that the test moves. */
class OidcTest {
    private static final String BACK = "https://kindred.example/console/";

    private final Map<String, String> settings = new HashMap<>();
    private Instant now = Instant.now();
    private final Clock clock = ((InstantSource) () -> now).withZone(ZoneOffset.UTC);
    private Issuer issuer;

    @BeforeEach
    void start() throws Exception {
        issuer = new Issuer(null);
        settings.put("KINDRED_OIDC_ISSUER", issuer.url());
        settings.put("KINDRED_OIDC_AUDIENCE", Issuer.AUDIENCE);
    }

    @AfterEach
    void stop() {
        issuer.close();
    }

    @Test
    void aTokenMustBeTheIssuersForUsAndCurrent() {
        Oidc oidc = oidc();
        long second = now.getEpochSecond();
        assertThat(oidc.person(issuer.token("{'aud':['other','kindred-api'],'exp':" + (second - 10) + "}")))
                .isPresent();
        Map.of(
                        "{'exp':" + (second - 40) + "}",
                        "has expired",
                        "{'nbf':" + (second + 40) + "}",
                        "not valid yet",
                        "{'aud':'other'}",
                        "audience",
                        "{'aud':null}",
                        "audience",
                        "{'iss':'" + issuer.url() + "/other'}",
                        "not from the issuer",
                        "{'iss':7}",
                        "not from the issuer",
                        "{'exp':null}",
                        "exp and sub",
                        "{'sub':null}",
                        "exp and sub",
                        "{'exp':'soon'}",
                        "malformed")
                .forEach((claims, reason) -> refused(oidc, issuer.token(claims), reason));
        assertThat(issuer.keyFetches).hasValue(1);
        assertThat(oidc.person("crm-5d1c0b7e92a4f368.1741166000.0a1b")).isEmpty();
    }

    @Test
    void onlyASignatureByAPublishedKeyCounts() throws Exception {
        Oidc oidc = oidc();
        String[] reader = issuer.token("{'roles':['acme:reader']}").split("\\.", -1);
        String admin = encoded(issuer.claims("{'roles':['acme:admin']}").toString());
        JsonWebSignature shared = new JsonWebSignature();
        shared.setPayload(issuer.claims("{}").toString());
        shared.setAlgorithmHeaderValue("HS256");
        shared.setKey(new HmacKey(issuer.published.get(0).getKey().getEncoded()));

        refused(oidc, reader[0] + "." + admin + "." + reader[2], "not signed by a key");
        refused(oidc, encoded("{\"alg\":\"none\"}") + "." + admin + ".", "must be signed with");
        refused(oidc, shared.getCompactSerialization(), "must be signed with");
        for (String header :
                List.of("{}", "[]", "{\"alg\":1}", "{\"alg\":\"ES256\",\"kid\":{}}", "{\"a\":" + "[".repeat(5000))) {
            refused(oidc, encoded(header) + "." + admin + "." + reader[2], "The token");
        }
    }

    @Test
    void keysAreKeptFollowRotationAndOutlastAnOutage() throws Exception {
        Oidc oidc = oidc();
        String lasting = "{'exp':" + now.plus(Duration.ofDays(3)).getEpochSecond() + "}";
        String old = issuer.token(lasting);
        issuer.down = true;
        unavailable(oidc, old, "answered 503");

        issuer.down = false;
        now = now.plus(Discovery.PAUSE);
        assertThat(oidc.person(old)).isPresent();
        issuer.rotate();
        String fresh = issuer.token(lasting);
        refused(oidc, fresh, "not signed by a key");
        assertThat(issuer.keyFetches).hasValue(1);
        now = now.plus(Discovery.PAUSE);
        assertThat(oidc.person(fresh)).isPresent();

        issuer.published.remove(0);
        assertThat(oidc.person(old)).isPresent();
        now = now.plus(Discovery.FRESH);
        refused(oidc, old, "not signed by a key");
        assertThat(issuer.keyFetches).hasValue(3);

        issuer.down = true;
        now = now.plus(Duration.ofHours(23));
        assertThat(oidc.person(fresh)).isPresent();
        now = now.plus(Duration.ofHours(1));
        unavailable(oidc, fresh, "answered 503");
    }

    @Test
    void anIssuerWithAPrivateAuthorityIsTrustedOnlyOnceThatIsNamed(@TempDir Path directory) throws Exception {
        Authority authority = new Authority(directory);
        KeyFiles.Identity identity = authority.issue("issuer", "IP:127.0.0.1").read();
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        store.setKeyEntry("own", identity.key(), new char[0], identity.chain().toArray(Certificate[]::new));
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(store, new char[0]);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        try (Issuer secure = new Issuer(tls)) {
            settings.put("KINDRED_OIDC_ISSUER", secure.url());
            unavailable(oidc(), secure.token("{}"), "SSLHandshakeException");
            settings.put("KINDRED_OIDC_CA", authority.certificate().path().toString());
            assertThat(oidc().person(secure.token("{}"))).isPresent();
            settings.put("KINDRED_OIDC_ISSUER", secure.url() + "/");
            unavailable(oidc(), secure.token("{'iss':'" + secure.url() + "/'}"), "calls itself '" + secure.url() + "'");
        }
    }

    @Test
    void rolesComeFromTheConfiguredClaims() {
        assertThat(roles("{'tenant':['a','b'],'roles':['Steward','c:admin','b:writer','operator','offline']}"))
                .isEqualTo("{a=[STEWARD], b=[WRITER, STEWARD], c=[ADMIN]}");
        assertThat(roles("{'roles':['admin']}")).isEqualTo("{}");
        assertThat(roles("{'tenant':'a','roles':'Domain admin'}")).isEqualTo("{}");
        assertThat(roles("{'roles':{'a':['reader'],'b':'admin','c':[1]}}")).isEqualTo("{a=[READER], b=[ADMIN]}");

        settings.put("KINDRED_OIDC_TENANT_CLAIM", "https://example.com/app.tenants");
        settings.put("KINDRED_OIDC_ROLES_CLAIM", "realm_access.roles");
        settings.put("KINDRED_OIDC_ROLE_PREFIX", "mdm-");
        assertThat(roles("{'https://example.com/app':{'tenants':'a'},'realm_access':{'roles':['admin','mdm-reader']}}"))
                .isEqualTo("{a=[READER]}");
        settings.put("KINDRED_OIDC_ROLES_CLAIM", "scope");
        assertThat(roles("{'scope':'openid mdm-a:writer'}")).isEqualTo("{a=[WRITER]}");
    }

    @Test
    void nobodyIsTheOperatorUnlessARoleIsNamedForIt() {
        String claims = "{'tenant':'*','roles':['operator','admin','*:admin','platform']}";
        assertThat(person(claims).operator()).isFalse();
        settings.put("KINDRED_OIDC_OPERATOR_ROLE", "platform");
        assertThat(person(claims).operator()).isTrue();
        assertThat(person("{'roles':{'acme':['platform']}}").operator()).isFalse();
    }

    @Test
    void aNameIsReadableAndNeverOneOfKindredsOwn() {
        Map.of(
                        "{}",
                        "subject-1",
                        "{'email':'a@example.com','preferred_username':' '}",
                        "a@example.com",
                        "{'email':'a@example.com','preferred_username':'in\\u0000es'}",
                        "ines",
                        "{'preferred_username':'Operator'}",
                        "oidc:Operator",
                        "{'preferred_username':'crm-5d1c0b7e92a4f368'}",
                        "oidc:crm-5d1c0b7e92a4f368",
                        "{'preferred_username':'" + "x".repeat(300) + "'}",
                        "x".repeat(200))
                .forEach((claims, name) -> assertThat(person(claims).name()).isEqualTo(name));
        settings.put("KINDRED_OIDC_USER_CLAIM", "upn");
        assertThat(person("{'upn':'u1','preferred_username':'ines'}").name()).isEqualTo("u1");
    }

    @Test
    void aConfidentialConsoleUsesTheIdTokenWhereAccessTokensAreOpaque() {
        settings.put("KINDRED_OIDC_CLIENT_ID", Issuer.CLIENT);
        issuer.opaqueAccessTokens = true;
        issuer.clientCredentials =
                "Basic " + Base64.getEncoder().encodeToString((Issuer.CLIENT + ":s%3At").getBytes(UTF_8));
        assertThatThrownBy(this::signIn).isInstanceOf(BadToken.class).hasMessageContaining("invalid_client");
        settings.put("KINDRED_OIDC_CLIENT_SECRET", "s:t");
        assertThatThrownBy(this::signIn).isInstanceOf(BadToken.class).hasMessageContaining("does not accept");
        settings.put("KINDRED_OIDC_AUDIENCE", Issuer.AUDIENCE + ", " + Issuer.CLIENT);
        assertThat(oidc().person(signIn().get("access_token").asText()))
                .map(Person::name)
                .contains("ines");
    }

    @Test
    void settingsThatCannotWorkAreRefusedByName() {
        List.of(
                        List.of("ISSUER", "http://issuer.example"),
                        List.of("ISSUER", "https://ann:hunter2@issuer.example"),
                        List.of("ISSUER", "issuer example"),
                        List.of("ISSUER", ""),
                        List.of("AUDIENCE", " , "),
                        List.of("CLIENT_SECRET", "hunter2"),
                        List.of("OPERATOR_ROLE", "admin"),
                        List.of("CA", "missing.pem"))
                .forEach(bad -> {
                    Map<String, String> changed = new HashMap<>(settings);
                    changed.put("KINDRED_OIDC_" + bad.get(0), bad.get(1));
                    assertThatThrownBy(() -> OidcSettings.of(Variables.of(changed)))
                            .hasMessageContaining("KINDRED_OIDC_" + bad.get(0))
                            .hasMessageNotContaining("hunter2");
                });
        assertThat(new Oidc(Variables.of(Map.of())).person(issuer.token("{}"))).isEmpty();
    }

    private JsonNode signIn() {
        return oidc().console()
                .orElseThrow()
                .redeem(issuer.code("ines", "a:reader", "verifier", BACK), "verifier", BACK);
    }

    private Oidc oidc() {
        return new Oidc(OidcSettings.of(Variables.of(settings)).orElseThrow(), clock);
    }

    private Person person(String claims) {
        return oidc().person(issuer.token(claims)).orElseThrow();
    }

    private String roles(String claims) {
        return new TreeMap<>(person(claims).roles()).toString();
    }

    private static void refused(Oidc oidc, String token, String reason) {
        assertThatThrownBy(() -> oidc.person(token))
                .isInstanceOf(BadToken.class)
                .hasMessageContaining(reason);
    }

    private static void unavailable(Oidc oidc, String token, String reason) {
        assertThatThrownBy(() -> oidc.person(token))
                .hasMessageContaining(reason)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.ISSUER_UNAVAILABLE));
    }

    private static String encoded(String json) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(json.getBytes(UTF_8));
    }
}
