package kindred.pipeline.task.external;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.wire.EntityView;
import kindred.model.wire.EntityWriter;
import kindred.pipeline.read.AdHocMatching;
import kindred.pipeline.read.AdHocMatching.Answer;
import kindred.pipeline.read.AdHocMatching.Scored;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.CsvRows;
import kindred.pipeline.task.external.InputLines.Line;
import kindred.store.TaskFiles;
import org.jspecify.annotations.Nullable;

/** Writes one chunk's matches and bad lines. */
final class Results {
    private static final List<String> COLUMNS =
            List.of("index", "crosswalk", "uri", "matchRules", "matchScore", "relevance");

    private final Chunk chunk;
    private final ResultFormat format;
    private final EntityWriter writer;
    private final @Nullable EntityView view;
    private final ByteArrayOutputStream matches = new ByteArrayOutputStream();
    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

    Results(Chunk chunk, ResultFormat format) {
        this.chunk = chunk;
        this.format = format;
        this.writer = chunk.tenant().writer();
        List<String> attributes = chunk.list(ExternalMatch.SELECT_ATTRIBUTES);
        this.view = format != ResultFormat.JSON_V2 || attributes.isEmpty()
                ? null
                : EntityView.parse(
                        attributes.stream()
                                .map(name -> name.matches("attributes(\\..*)?") ? name : "attributes." + name)
                                .collect(Collectors.joining(",")),
                        chunk.parameter(ExternalMatch.OPTIONS).orElse(null));
        if (format == ResultFormat.CSV && chunk.size(format.file()).isEmpty()) {
            matches.writeBytes(CsvRows.row(COLUMNS));
        }
    }

    boolean needsValues() {
        return view != null;
    }

    void matched(Line line, ObjectNode input, Answer answer, int max) {
        List<Scored> shown = answer.matches().stream().limit(max).toList();
        boolean truncated = shown.size() < answer.matches().size();
        chunk.count(ExternalMatch.MATCHED, shown.isEmpty() ? 0 : 1);
        chunk.count(ExternalMatch.MATCHES, shown.size());
        if (truncated) {
            chunk.count("numberOfTruncatedObjects", 1);
        }
        if (!answer.overCollisioned().isEmpty()) {
            chunk.count("numberOfOvercollisionedObjects", 1);
        }
        ObjectNode head = Json.object().put("index", line.index()).set("input", input);
        switch (format) {
            case JSON ->
                shown.forEach(match ->
                        add(Json.line(Json.object().<ObjectNode>setAll(head).setAll(json(match)))));
            case CSV -> shown.forEach(match -> add(CsvRows.row(cells(line, input, json(match)))));
            case JSON_V2 -> {
                head.putArray("matches").addAll(shown.stream().map(this::json).toList());
                answer.overCollisioned()
                        .forEach(phrase ->
                                head.withArrayProperty("overcollisionedTokens").add(phrase));
                add(Json.line(truncated ? head.put("truncated", true) : head));
            }
        }
    }

    void failed(Line line, Refusal refusal) {
        chunk.count(ExternalMatch.FAILED, 1);
        ObjectNode json = Json.object().put("index", line.index()).put("line", line.number());
        json.putObject("errors").put("errorCode", refusal.code().number()).put("errorMessage", refusal.detail());
        errors.writeBytes(Json.line(json));
        if (format == ResultFormat.JSON_V2) {
            json.putArray("matches");
            add(Json.line(json));
        }
    }

    void flush() {
        chunk.appendResult(format.file(), format.mediaType(), matches.toByteArray());
        matches.reset();
        if (errors.size() > 0) {
            chunk.appendResult("rejected.jsonl", ResultFormat.JSON.mediaType(), errors.toByteArray());
            errors.reset();
        }
    }

    private void add(byte[] row) {
        matches.writeBytes(row);
        if (matches.size() >= TaskFiles.PIECE_BYTES) {
            flush();
        }
    }

    private ObjectNode json(Scored match) {
        ObjectNode json = Json.object().put("uri", match.profile().entity().id().entityUri());
        ArrayNode rules = json.putArray("matchRules");
        match.hits().forEach(hit -> rules.add(hit.rule().uri()));
        json.put(
                "matchScore",
                new BigDecimal(
                        BigDecimal.valueOf(match.score()).stripTrailingZeros().toPlainString()));
        AdHocMatching.relevance(match.hits()).ifPresent(relevance -> json.put("relevance", relevance));
        if (view != null) {
            json.set("attributes", writer.write(match.profile(), view).get("attributes"));
        }
        return json;
    }

    private static List<String> cells(Line line, ObjectNode input, ObjectNode match) {
        return List.of(
                Long.toString(line.index()),
                input.at("/crosswalks/0/value").asText(""),
                match.path("uri").asText(),
                match.path("matchRules").valueStream().map(JsonNode::asText).collect(Collectors.joining("|")),
                match.path("matchScore").asText(),
                match.path("relevance").asText());
    }
}
