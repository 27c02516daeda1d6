package kindred.pipeline.task.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import kindred.model.entity.Stamp;
import kindred.model.wire.EntityView;
import kindred.model.work.Parallel;
import kindred.pipeline.task.Checkpoint;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.pipeline.task.Task;

/** The parameters that exports share, and one chunk's writing to their files. Each part is a whole document. */
public final class Export {
    /** {@code CSV} or {@code JSON}. */
    public static final String FORMAT = "fileFormat";
    /** What the files' names begin with. */
    public static final String NAME = "name";
    /** A part ends once it has this many bytes before compression. */
    public static final String PART_SIZE = "partSize";

    public static final String SELECT = "select";
    public static final String OV_ONLY = "ovOnly";
    public static final String SEND_HIDDEN = "sendHidden";

    private static final String PARTS = "export.parts";
    private static final String ROWS = "export.rows";

    private final Chunk chunk;
    private final String name;
    private final Layout layout;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

    Export(Chunk chunk, String defaultName, Layout layout) {
        this.chunk = chunk;
        this.name = chunk.parameter(NAME).orElse(defaultName);
        this.layout = layout;
    }

    static boolean csv(Chunk chunk) {
        return chunk.parameter(FORMAT).orElse("CSV").equals("CSV");
    }

    static EntityView view(Chunk chunk, String csvFields) {
        return EntityView.parse(
                csv(chunk) ? csvFields : chunk.parameter(SELECT).orElse(null),
                (chunk.flag(OV_ONLY, false) ? "ovOnly," : "") + (chunk.flag(SEND_HIDDEN, true) ? "sendHidden" : ""));
    }

    static boolean inTime(Chunk chunk, Stamp updated) {
        return updated.time() >= chunk.number(EntityWalk.SINCE, Long.MIN_VALUE)
                && updated.time() <= chunk.number(EntityWalk.TILL, Long.MAX_VALUE);
    }

    /** Adds the objects, and closes the file if they are the last. */
    <T> Task.Step write(List<T> objects, Function<T, ObjectNode> json, boolean last) {
        Checkpoint checkpoint = chunk.checkpoint();
        long partSize = chunk.number(PART_SIZE, Long.MAX_VALUE);
        for (byte[] row : Parallel.map(objects, json.andThen(layout.row()))) {
            if (checkpoint.number(ROWS) > 0 && file().size() + pending.size() >= partSize) {
                endPart();
            }
            pending.writeBytes((checkpoint.add(ROWS, 1) == 1 ? layout.head() : layout.between()).getBytes(UTF_8));
            pending.writeBytes(row);
        }
        chunk.processed(objects.size());
        if (last) {
            endPart();
            return Task.Step.DONE;
        }
        file().append(pending.toByteArray());
        return Task.Step.MORE;
    }

    private void endPart() {
        pending.writeBytes(
                ((chunk.checkpoint().number(ROWS) == 0 ? layout.head() : "") + layout.tail()).getBytes(UTF_8));
        file().append(pending.toByteArray());
        file().finish();
        pending.reset();
        chunk.checkpoint().set(ROWS, 0);
        chunk.checkpoint().add(PARTS, 1);
    }

    private GzipFile file() {
        String part = chunk.parameter(PART_SIZE).isEmpty()
                ? ""
                : String.format(Locale.ROOT, "-%05d", chunk.checkpoint().number(PARTS) + 1);
        return new GzipFile(chunk, name + part + "." + layout.extension() + ".gz");
    }
}
