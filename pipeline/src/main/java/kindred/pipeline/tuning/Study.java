package kindred.pipeline.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Consumer;
import kindred.model.entity.Stamp;
import kindred.model.json.Json;
import kindred.pipeline.Tenant;
import kindred.pipeline.task.PieceStream;
import kindred.store.Session;
import kindred.store.StoredTask;

/** What a study works with: one snapshot of the tenant, its task's inputs, and room for its tables. */
final class Study {
    static final String DRAFT = "draft";

    /** How far a study has got. */
    record Progress(String status, long done, long expected) {}

    /**
     * What a study found.
     *
     * @param state keys for the task's state, which outlasts erasures and so holds no record value
     * @param file the task's result file
     */
    record Result(ObjectNode state, JsonNode file) {}

    final Tenant tenant;
    final Session session;
    final Scratch scratch;
    final Stamp stamp;

    private final StoredTask task;
    private final Consumer<Progress> listener;
    private Progress progress = new Progress("Reading", 0, 0);

    Study(Tenant tenant, Session session, StoredTask task, Scratch scratch, long now, Consumer<Progress> listener) {
        this.tenant = tenant;
        this.session = session;
        this.task = task;
        this.scratch = scratch;
        this.stamp = new Stamp(task.created().user(), now);
        this.listener = listener;
    }

    Optional<String> parameter(String name) {
        return Optional.ofNullable(task.parameters().get(name));
    }

    /** A missing file reads as empty. */
    InputStream open(String file) {
        return new PieceStream(0, offset -> session.taskFiles().piece(task.id(), file, offset));
    }

    Optional<JsonNode> json(String file) {
        try (InputStream input = open(file)) {
            return Optional.of(input.readAllBytes())
                    .filter(bytes -> bytes.length > 0)
                    .map(Json::read);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void expect(long objects) {
        progress = new Progress(progress.status, progress.done, objects);
    }

    void advance(String status, long more) {
        progress = new Progress(status, progress.done + more, progress.expected);
        proceed();
    }

    /** Throws if the task no longer wants the result. Cheap enough to call for every object. */
    void proceed() {
        listener.accept(progress);
    }
}
