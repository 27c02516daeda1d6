package kindred.pipeline.imports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import kindred.files.RowFile;
import kindred.files.mapping.LearnedConfiguration;
import kindred.files.mapping.LearningColumns;
import kindred.files.mapping.Mapping;
import kindred.files.mapping.ResolvedMapping;
import kindred.files.mapping.RowKeys;
import kindred.learning.Learner;
import kindred.model.config.BusinessConfiguration;
import kindred.model.json.Json;
import kindred.pipeline.task.Chunk;

/**
 * Reads an upload, learns from it if asked, and settles the mapping. Whatever is wrong with the file as a whole shows
 * here, before the tenant has changed.
 */
final class Preparation {
    private static final long HEARTBEAT_NANOS = Duration.ofMillis(500).toNanos();

    private final Chunk chunk;
    private final ImportRequest request;
    private final Optional<ObjectNode> current;
    private long nextBeat = System.nanoTime() + HEARTBEAT_NANOS;

    /** A pause or a stop was asked for. */
    static final class Interrupted extends RuntimeException {}

    Preparation(Chunk chunk, ImportRequest request, Optional<ObjectNode> current) {
        this.chunk = chunk;
        this.request = request;
        this.current = current;
    }

    /** Nothing is written until the end, so that the transaction holds nobody up meanwhile. */
    void run() throws IOException {
        try (LocalFile upload = LocalFile.of(chunk.open(ImportTask.UPLOAD, 0));
                Stage stage = new Stage()) {
            String digest = upload.digest();
            boolean learns = request.mustLearn(current, digest);
            RowFile file = RowFile.open(upload.path(), request.reading());
            Survey survey = Survey.of(file, request.reading(), this::beat);
            Mapping mapping = request.mapping();
            stage.fill(file, new RowKeys(file.columns(), survey.dates(), mapping.id()), this::beat);
            ObjectNode document;
            BusinessConfiguration configuration = chunk.tenant().configuration();
            if (learns) {
                LearningColumns columns = new LearningColumns(mapping, file.columns(), survey.dates());
                document = LearnedConfiguration.of(
                        Learner.learn(stage.table(columns), (name, done) -> beat()), digest, mapping.source());
                configuration = LearnedConfiguration.parse(document);
            } else {
                document = current.orElseThrow(ImportRequest::noConfiguration);
            }
            if (request.learns()) {
                mapping = new LearningColumns(mapping, file.columns(), survey.dates()).mapping(configuration, document);
            }
            ResolvedMapping resolution = ResolvedMapping.of(mapping, file, survey.dates(), document, configuration);
            resolution.refuseAmbiguity();

            if (learns) {
                chunk.appendScratch(ImportTask.CONFIGURATION, Json.write(document));
                chunk.checkpoint().set(ImportTask.VERSION, chunk.tenant().configurationVersion());
            }
            stage.copyTo(piece -> chunk.appendScratch(ImportTask.ROWS, piece));
            chunk.remove(ImportTask.UPLOAD);
            chunk.expect(survey.rows());
            ObjectNode state = chunk.state()
                    .put("learned", learns)
                    .put("loaded", 0)
                    .put("rejected", 0)
                    .put("keptAsText", 0);
            file.columns().forEach(state.putArray("columns")::add);
            resolution.ignoredColumns().forEach(state.putArray("ignoredColumns")::add);
            resolution.notes().forEach(state.putArray("notes")::add);
            state.set("mapping", resolution.mapping().toJson());
        }
    }

    private void beat() {
        if (System.nanoTime() - nextBeat > 0) {
            nextBeat = System.nanoTime() + HEARTBEAT_NANOS;
            if (chunk.interrupted()) {
                throw new Interrupted();
            }
        }
    }
}
