package kindred.api.deploy;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.marcnuri.helm.Helm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The chart's manifests for the release {@code kindred}. */
record Rendered(String text, List<JsonNode> manifests) {
    static final Path CHART = Manual.ROOT.resolve("helm");
    static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    static Rendered with(String values) {
        try {
            Path file = Files.writeString(Files.createTempFile("values", ".yaml"), values);
            try {
                String text = new Helm(CHART)
                        .template()
                        .withName("kindred")
                        .withNamespace("mdm")
                        .withKubeVersion("v1.30.0")
                        .withValuesFile(file)
                        .call();
                return new Rendered(
                        text,
                        YAML.readerFor(JsonNode.class)
                                .<JsonNode>readValues(text)
                                .readAll());
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    List<JsonNode> all(String kind) {
        return manifests.stream()
                .filter(manifest -> manifest.path("kind").asText().equals(kind))
                .toList();
    }

    JsonNode spec(String kind, String name) {
        return all(kind).stream()
                .filter(manifest -> manifest.at("/metadata/name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + kind + " " + name))
                .get("spec");
    }

    /** The Deployments whose pods have all these labels. */
    List<String> selectedBy(JsonNode labels) {
        return all("Deployment").stream()
                .filter(deployment -> deployment
                        .at("/spec/template/metadata/labels")
                        .properties()
                        .containsAll(labels.properties()))
                .map(deployment -> deployment.at("/metadata/name").asText())
                .toList();
    }

    /** A variable from a Secret reads {@code secret/key}. */
    Map<String, String> environment(String deployment) {
        return spec("Deployment", deployment)
                .at("/template/spec/containers/0/env")
                .valueStream()
                .collect(Collectors.toMap(
                        variable -> variable.get("name").asText(),
                        variable -> variable.has("value")
                                ? variable.get("value").textValue()
                                : variable.at("/valueFrom/secretKeyRef/name").asText() + "/"
                                        + variable.at("/valueFrom/secretKeyRef/key")
                                                .asText()));
    }
}
