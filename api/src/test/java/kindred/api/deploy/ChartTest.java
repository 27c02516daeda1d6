package kindred.api.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kindred.api.testing.Clinic;
import kindred.model.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTest {
    private static final Rendered PLAIN = Rendered.with("{}");
    private static final Rendered FULL = Rendered.with(Clinic.resource("/helm/everything.yaml"));

    @Test
    void passesStrictLint() {
        LintResult result = new Helm(Rendered.CHART).lint().strict().call();

        assertThat(result.isFailed()).as("%s", result.getMessages()).isFalse();
        assertThat(result.getMessages()).noneMatch(message -> message.matches("(?s).*\\[(WARNING|ERROR)].*"));
    }

    @Test
    void everyRoleThatHasWorkRunsInOneDeployment() {
        assertThat(roles(PLAIN)).containsExactly("api", "matcher");
        assertThat(roles(FULL)).containsExactly("api", "matcher", "relay");
        assertThat(
                        roles(
                                Rendered.with(
                                        "{kafka: {bootstrapServers: 'k:9092'}, roles: {matcher: {enabled: false}, relay: {enabled: false}}}")))
                .containsExactly("api,matcher,relay");
    }

    @Test
    void podsAreLockedDownProbedAndGivenTimeToStop() {
        assertThat(Stream.of(PLAIN, FULL).flatMap(chart -> chart.all("Deployment").stream()))
                .hasSize(5)
                .allSatisfy(deployment -> {
                    JsonNode pod = deployment.at("/spec/template/spec");
                    JsonNode container = pod.at("/containers/0");
                    assertThat(pod.get("enableServiceLinks").toString()).isEqualTo("false");
                    assertThat(pod.get("automountServiceAccountToken").toString())
                            .isEqualTo("false");
                    assertThat(pod.at("/securityContext/runAsUser").asInt()).isEqualTo(10_001);
                    assertThat(container.get("securityContext")).isEqualTo(Json.read("""
                    {"runAsNonRoot":true,"readOnlyRootFilesystem":true,"allowPrivilegeEscalation":false,"capabilities":{"drop":["ALL"]}}"""));
                    assertThat(container.at("/volumeMounts/0/mountPath").asText())
                            .isEqualTo("/tmp");
                    assertThat(pod.at("/volumes/0").has("emptyDir")).isTrue();
                    assertThat(Clinic.texts(container.get("volumeMounts"), "/name"))
                            .isEqualTo(Clinic.texts(pod.get("volumes"), "/name"));
                    assertThat(container.at("/resources/limits").has("memory")).isTrue();
                    assertThat(container.findValues("httpGet"))
                            .allMatch(probe -> probe.get("port").equals(container.at("/ports/0/name")))
                            .extracting(probe -> probe.get("path").asText())
                            .containsExactly("/q/health/live", "/q/health/ready", "/q/health/live");
                    assertThat(deployment
                                    .at("/spec/strategy/rollingUpdate/maxUnavailable")
                                    .toString())
                            .isEqualTo("0");
                });
        JsonNode relay = FULL.spec("Deployment", "kindred-relay").at("/template/spec");
        assertThat(relay.get("terminationGracePeriodSeconds").asInt()).isGreaterThan(15 + 120);
        assertThat(FULL.environment("kindred-relay"))
                .containsEntry("KINDRED_SHUTDOWN_DELAY", "15s")
                .containsEntry("KINDRED_SHUTDOWN_TIMEOUT", "120s");
        assertThat(relay.findValuesAsText("scheme")).containsExactly("HTTPS", "HTTPS", "HTTPS");
        assertThat(relay.at("/containers/0/image").asText()).isEqualTo("registry.example/kindred:1.2");
    }

    @Test
    void secretsAreReferencesAndOtherSettingsKeepTheirText() {
        assertThat(FULL.all("Secret")).isEmpty();
        assertThat(PLAIN.environment("kindred-api"))
                .containsOnlyKeys(
                        "KINDRED_ROLES",
                        "KINDRED_ADMIN_TOKEN",
                        "KINDRED_DATABASE_URL",
                        "KINDRED_DATABASE_WAIT",
                        "KINDRED_JAVA_OPTS",
                        "KINDRED_LOG_FORMAT",
                        "KINDRED_SHUTDOWN_DELAY",
                        "KINDRED_SHUTDOWN_TIMEOUT");
        assertThat(FULL.environment("kindred-api"))
                .containsEntry("KINDRED_ADMIN_TOKEN", "kindred/admin-token")
                .containsEntry("KINDRED_DATABASE_URL_EU_WEST", "kindred/database-url-eu")
                .containsEntry("KINDRED_KAFKA_SASL_PASSWORD", "kafka-user/password")
                .containsEntry("KINDRED_MAX_BACKLOG", "5000000")
                .containsEntry("KINDRED_OIDC_CLIENT_ID", "1234")
                .containsEntry("KINDRED_OIDC_CLIENT_SECRET", "login/client-secret")
                .containsEntry("KINDRED_OIDC_TENANT_CLAIM", "https://example.com/tenant: #1")
                .containsEntry("KINDRED_PUBLIC_URL", "https://mdm.example");
    }

    @Test
    void everyFileThatASettingNamesIsMounted() {
        JsonNode pod = FULL.spec("Deployment", "kindred-api").at("/template/spec");
        List<String> mounted = new ArrayList<>();
        for (int i = 0; i < pod.get("volumes").size(); i++) {
            String directory =
                    pod.at("/containers/0/volumeMounts/" + i + "/mountPath").asText();
            pod.at("/volumes/" + i + "/secret/items")
                    .forEach(item ->
                            mounted.add(directory + "/" + item.get("path").asText()));
        }

        assertThat(FULL.environment("kindred-api").values())
                .filteredOn(value -> value.startsWith("/etc/"))
                .hasSize(7)
                .isSubsetOf(mounted);
        assertThat(mounted).contains("/etc/kindred/database-ca/ca.crt");
    }

    @Test
    void theChartSetsOnlyWhatTheOperationsPageLists() throws IOException {
        StringBuilder text = new StringBuilder(FULL.text());
        try (Stream<Path> files = Files.walk(Rendered.CHART)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(file));
            }
        }

        assertThat(Manual.unlistedSettings(text + " KINDRED_INVENTED")).containsExactly("KINDRED_INVENTED");
    }

    @Test
    void trafficReachesOnlyTheApiAndPrometheusEveryPod() {
        assertThat(FULL.selectedBy(FULL.spec("Service", "kindred").get("selector")))
                .containsExactly("kindred-api");
        assertThat(FULL.selectedBy(FULL.spec("Service", "kindred-metrics").get("selector")))
                .hasSize(3);
        JsonNode ingress = FULL.all("Ingress").get(0);
        assertThat(ingress.at("/spec/rules/0/http/paths/0/backend/service"))
                .isEqualTo(Json.read("{\"name\":\"kindred\",\"port\":{\"name\":\"https\"}}"));
        assertThat(FULL.spec("Service", "kindred").at("/ports/0/name").asText()).isEqualTo("https");
        assertThat(ingress.at("/metadata/annotations").toString())
                .contains(
                        "proxy-body-size\":\"0\"", "proxy-request-buffering\":\"off\"", "backend-protocol\":\"HTTPS\"");
        JsonNode monitor = FULL.spec("ServiceMonitor", "kindred");
        assertThat(FULL.all("Service"))
                .filteredOn(service -> service.at("/metadata/labels")
                        .properties()
                        .containsAll(monitor.at("/selector/matchLabels").properties()))
                .extracting(service -> service.at("/metadata/name").asText())
                .containsExactly("kindred-metrics");
        assertThat("kindred/"
                        + monitor.at("/endpoints/0/authorization/credentials/key")
                                .asText())
                .isEqualTo(FULL.environment("kindred-matcher").get("KINDRED_METRICS_TOKEN"));

        assertThat(PLAIN.spec("NetworkPolicy", "kindred-matcher").has("ingress"))
                .isFalse();
        assertThat(PLAIN.spec("NetworkPolicy", "kindred-api").get("policyTypes").toString())
                .isEqualTo("[\"Ingress\"]");
        assertThat(FULL.spec("NetworkPolicy", "kindred-api")
                        .get("ingress")
                        .findValuesAsText("kubernetes.io/metadata.name"))
                .containsExactly("ingress", "monitoring");
        JsonNode relay = FULL.spec("NetworkPolicy", "kindred-relay");
        assertThat(relay.get("ingress").findValuesAsText("kubernetes.io/metadata.name"))
                .containsExactly("monitoring");
        assertThat(relay.get("egress").findValuesAsText("port")).containsExactly("53", "53", "5432", "9093", "443");
    }

    @Test
    void eachDeploymentHasItsOwnBudgetPolicyAndScale() {
        for (String name : List.of("kindred-api", "kindred-matcher", "kindred-relay")) {
            assertThat(FULL.selectedBy(FULL.spec("Deployment", name).at("/selector/matchLabels")))
                    .containsExactly(name);
            assertThat(FULL.selectedBy(FULL.spec("PodDisruptionBudget", name).at("/selector/matchLabels")))
                    .containsExactly(name);
            assertThat(FULL.selectedBy(FULL.spec("NetworkPolicy", name).at("/podSelector/matchLabels")))
                    .containsExactly(name);
        }
        assertThat(FULL.all("HorizontalPodAutoscaler"))
                .extracting(scaler -> scaler.at("/spec/scaleTargetRef/name").asText())
                .containsExactly("kindred-api", "kindred-matcher");
        assertThat(FULL.all("Deployment"))
                .extracting(deployment -> deployment.get("spec").has("replicas"))
                .containsExactly(false, false, true);
        assertThat(Clinic.texts(
                        FULL.spec("HorizontalPodAutoscaler", "kindred-matcher").get("metrics"), "/type"))
                .containsExactly("Resource", "External");
        assertThat(PLAIN.all("HorizontalPodAutoscaler")).isEmpty();
    }

    @Test
    void theChartNamesTheVersionThatIsBuilt() throws IOException {
        String version = Rendered.YAML
                .readTree(Rendered.CHART.resolve("Chart.yaml").toFile())
                .get("appVersion")
                .asText();

        assertThat(Files.readString(Manual.ROOT.resolve("pom.xml")))
                .containsPattern("<artifactId>kindred</artifactId>\\s*<version>" + Pattern.quote(version) + "<");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {replicaCount: 3} | replicaCount
            {adminToken: secret} | adminToken
            {adminToken: {name: ""}} | adminToken
            {database: {others: {EU-1: {name: a, key: b}}}} | EU-1
            {roles: {api: {replicas: -1}}} | replicas
            {roles: {api: {enabled: false}}} | enabled
            {roles: {api: {resources: {limits: {memory: 2GB}}}}} | memory
            {roles: {api: {autoscaling: {enabled: true, minReplicas: 9}}}} | minReplicas is above
            {settings: {KINDRED_ADMIN_TOKEN: secret}} | KINDRED_ADMIN_TOKEN
            {settings: {KINDRED_DATABASE_URL_EU: url}} | KINDRED_DATABASE_URL_EU
            {settings: {KINDRED_SHUTDOWN_TIMEOUT: 1h}} | a value of its own
            {settings: {KINDRED_ROLES: api}} | a value of its own
            {kafka: {bootstrapServers: kafka}} | bootstrapServers
            {oidc: {issuer: "https://login.example"}} | audience
            {ingress: {enabled: true}} | host
            {podSecurityContext: {runAsUser: 0}} | runAsUser
            {disruptionBudget: {maxUnavailable: 0}} | maxUnavailable
            {metrics: {serviceMonitor: {enabled: true}}, networkPolicy: {enabled: false}} | metrics.token.name
            {metrics: {token: {name: a}, serviceMonitor: {enabled: true}}} | networkPolicy.monitoring
            """)
    void badValuesAreRefusedByName(String values, String complaint) {
        assertThatThrownBy(() -> Rendered.with(values)).hasMessageContaining(complaint);
    }

    private static List<String> roles(Rendered chart) {
        return chart.all("Deployment").stream()
                .map(deployment -> chart.environment(
                                deployment.at("/metadata/name").asText())
                        .get("KINDRED_ROLES"))
                .toList();
    }
}
