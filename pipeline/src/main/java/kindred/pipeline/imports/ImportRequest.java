package kindred.pipeline.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kindred.files.Faults;
import kindred.files.ReadOptions;
import kindred.files.mapping.LearnedConfiguration;
import kindred.files.mapping.LearningColumns;
import kindred.files.mapping.Mapping;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;

/** What a client asks of an import. The options are the task's parameters. */
public record ImportRequest(Map<String, String> options, Mapping mapping) {
    /** The names of the options that are text. */
    public static final List<String> TEXTS = Stream.concat(
                    ReadOptions.NAMES.stream(), Stream.of("entityType", "source", "id"))
            .toList();

    public static final String LEARN = "learn";
    public static final String REPLACE = "replaceConfiguration";

    public static ImportRequest of(Map<String, String> options, Optional<String> mapping) {
        ImportRequest request = new ImportRequest(
                Map.copyOf(options),
                mapping.map(ImportRequest::parse).orElse(Mapping.BY_NAME).overruledBy(options));
        if (request.learns() && request.mapping.namesTargets()) {
            throw LearningColumns.refusal();
        }
        if (request.replaces() && !request.learns()) {
            throw Faults.option(Faults.named(REPLACE) + " needs " + Faults.named(LEARN));
        }
        request.reading();
        return request;
    }

    ReadOptions reading() {
        return ReadOptions.parse(options);
    }

    boolean learns() {
        return Boolean.parseBoolean(options.get(LEARN));
    }

    boolean replaces() {
        return Boolean.parseBoolean(options.get(REPLACE));
    }

    /** Whether a configuration must be learned. One that came from this very file serves again, and any other is in the way. */
    boolean mustLearn(Optional<ObjectNode> current, String digest) {
        if (!learns()
                || (!replaces()
                        && current.filter(document -> LearnedConfiguration.isOf(document, digest))
                                .isPresent())) {
            return false;
        }
        if (current.isPresent() && !replaces()) {
            throw Faults.option("The tenant has a configuration, which learning would replace. Leave out "
                    + Faults.named(LEARN) + " to load the file under it, or add " + Faults.named(REPLACE));
        }
        return true;
    }

    static Refusal noConfiguration() {
        return new Refusal(
                ErrorCode.NO_CONFIGURATION,
                "The tenant has no configuration yet; save one, or add " + Faults.named(LEARN)
                        + " to make one from the file");
    }

    private static Mapping parse(String json) {
        JsonNode tree;
        try {
            tree = Json.read(json);
        } catch (Refusal invalid) {
            throw new Refusal(ErrorCode.BAD_MAPPING, invalid.detail().replaceFirst("^The body", "The mapping"));
        }
        return Mapping.parse(tree);
    }
}
