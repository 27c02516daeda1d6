package kindred.pipeline.task.external;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kindred.model.config.Uris;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.input.EntityInput;
import kindred.model.input.EntityParser;
import kindred.model.json.Json;
import kindred.pipeline.Item;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.pipeline.read.AdHocMatching;
import kindred.pipeline.read.AdHocMatching.Answer;
import kindred.pipeline.read.AdHocMatching.Request;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.Task;
import kindred.pipeline.task.Tasks;
import kindred.pipeline.task.external.InputLines.Line;
import kindred.pipeline.task.external.Storage.Place;
import kindred.pipeline.work.Failures;
import kindred.store.StoreFailure;
import kindred.store.StoredTask;

/** Matches each record of a file against the tenant, and changes nothing. A bad line fails alone. */
public final class ExternalMatch implements Task {
    public static final String TYPE = "kindred.ExternalMatch";
    public static final String BUCKET = "bucket";
    public static final String PATH = "path";
    public static final String PATH_OUT = "pathOut";
    public static final String FORMAT = "fileFormat";
    public static final String ENCODING = "fileEncoding";
    public static final String RULES = "rules";
    public static final String MOST_MATCHES = "maxPotentialMatchesPerChunk";
    public static final String SELECT_ATTRIBUTES = "selectAttributes";
    public static final String OPTIONS = "options";

    static final String MATCHED = "numberOfMatchedObjects";
    static final String MATCHES = "numberOfMatches";
    static final String FAILED = "numberOfFailedObjects";

    private static final int MATCHES_IN_MEMORY = 10_000;

    private final AdHocMatching matching;
    private final Storage storage;
    private final int batchSize;

    public ExternalMatch(Transactions transactions, Storage storage, int batchSize) {
        this.matching = new AdHocMatching(transactions);
        this.storage = storage;
        this.batchSize = batchSize;
    }

    /** Checks the request and copies the file, so that neither a change to it nor a move to another replica matters. */
    public StoredTask start(Tasks tasks, Tenant tenant, String user, Map<String, String> parameters) {
        String bucket = parameters.getOrDefault(BUCKET, "");
        Place input = new Place(tenant.id(), bucket, PATH, parameters.getOrDefault(PATH, ""));
        if (parameters.containsKey(PATH_OUT)) {
            storage.checkOutput(
                    new Place(tenant.id(), bucket, /* parameter= */ PATH_OUT, /* path= */ parameters.get(PATH_OUT)),
                    input);
        }
        matching.match(
                tenant,
                List.of(),
                new Request(Set.copyOf(Chunk.items(parameters.getOrDefault(RULES, ""))), 0, 0, false));
        Charset encoding = encoding(parameters.getOrDefault(ENCODING, "UTF-8"));
        try (InputStream file = storage.open(input)) {
            return tasks.start(tenant, user, TYPE, parameters, Map.of(InputLines.FILE, Utf8.of(file, encoding)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String name() {
        return "External match";
    }

    @Override
    public boolean keepsPartialResults() {
        return true;
    }

    @Override
    public Step step(Chunk chunk) {
        ResultFormat format =
                ResultFormat.valueOf(chunk.parameter(FORMAT).orElse("json").toUpperCase(Locale.ROOT));
        InputLines input = new InputLines(chunk);
        // Delivery is a chunk of its own, so that the result can be downloaded even if it fails.
        if (input.ended() && chunk.size(format.file()).isPresent()) {
            chunk.parameter(PATH_OUT)
                    .ifPresent(path -> storage.write(
                            new Place(
                                    chunk.tenant().id(), chunk.parameter(BUCKET).orElse(""), PATH_OUT, path),
                            chunk.id() + "-" + format.file(),
                            chunk.open(format.file(), 0)));
            return Step.DONE;
        }
        List.of(MATCHED, MATCHES, FAILED).forEach(counter -> chunk.count(counter, 0));
        Results results = new Results(chunk, format);
        int max = (int) chunk.number(MOST_MATCHES, 200);
        Request request = new Request(Set.copyOf(chunk.list(RULES)), 0, max + 1, results.needsValues());
        List<Line> lines = input.next(batchSize);
        int atOnce = Math.max(1, MATCHES_IN_MEMORY / request.max());
        for (int from = 0; from < lines.size(); from += atOnce) {
            List<Line> some = lines.subList(from, Math.min(lines.size(), from + atOnce));
            Iterator<Item<Answer>> answers = match(chunk, some, request).iterator();
            for (Line line : some) {
                Item<Answer> answer = answers.next();
                if (answer instanceof Item.Accepted<Answer> found
                        && line.entity() instanceof Item.Accepted<ObjectNode> entity) {
                    results.matched(line, entity.value(), found.value(), max);
                } else {
                    results.failed(line, ((Item.Refused<Answer>) answer).refusal());
                }
            }
        }
        results.flush();
        chunk.processed(lines.size());
        chunk.expect(input.expected());
        return Step.MORE;
    }

    private List<Item<Answer>> match(Chunk chunk, List<Line> lines, Request request) {
        try {
            EntityParser parser = chunk.tenant().parser();
            return matching.match(
                    chunk.tenant(),
                    lines.stream()
                            .map(line -> line.entity().then(json -> parse(chunk, parser, json)))
                            .toList(),
                    request);
        } catch (Refusal | StoreFailure notTheLines) {
            throw notTheLines;
        } catch (RuntimeException | StackOverflowError failure) {
            return lines.size() == 1
                    ? List.of(new Item.Refused<>(
                            new Refusal(ErrorCode.INTERNAL, "Matching failed: " + Failures.describe(failure))))
                    : lines.stream()
                            .map(line -> match(chunk, List.of(line), request).get(0))
                            .toList();
        }
    }

    private static EntityInput parse(Chunk chunk, EntityParser parser, ObjectNode json) {
        Optional<String> type = chunk.parameter(EntityWalk.TYPE);
        EntityInput entity = parser.parse(
                type.isEmpty() || json.hasNonNull("type")
                        ? json
                        : Json.object().<ObjectNode>setAll(json).put("type", Uris.ENTITY_TYPES + type.get()));
        if (type.isPresent() && !type.get().equals(entity.type())) {
            throw new Refusal(
                    ErrorCode.TYPES_DIFFER, "The entity is a " + entity.type() + ", and 'entityType' is " + type.get());
        }
        return entity;
    }

    private static Charset encoding(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The parameter '" + ENCODING + "' names no known encoding");
        }
    }
}
