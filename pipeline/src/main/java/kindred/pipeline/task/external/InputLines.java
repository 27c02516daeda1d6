package kindred.pipeline.task.external;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.pipeline.Item;
import kindred.pipeline.task.Checkpoint;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;

/** Reads the input's records, one a line, keeping its place in the checkpoint. */
final class InputLines {
    static final String FILE = "input";
    static final int LONGEST_LINE = 1 << 20;

    private static final int CHUNK_BYTES = 4 << 20;
    private static final String OFFSET = "offset";
    private static final String LINES = "lines";
    private static final String RECORDS = "records";

    /** {@code index} counts records from 0, and {@code number} the file's lines from 1. */
    record Line(long index, long number, Item<ObjectNode> entity) {}

    private final Chunk chunk;
    private final Checkpoint checkpoint;
    private final long size;
    private final long skip;
    private final long limit;

    InputLines(Chunk chunk) {
        this.chunk = chunk;
        this.checkpoint = chunk.checkpoint();
        this.size = chunk.size(FILE).orElseThrow();
        this.skip = chunk.number(EntityWalk.SKIP, 0);
        this.limit = chunk.number(EntityWalk.LIMIT, Long.MAX_VALUE);
    }

    boolean ended() {
        return checkpoint.number(OFFSET) >= size || checkpoint.number(RECORDS) - skip >= limit;
    }

    /** How many records there are to match, if the rest of the file is like the part that has been read. */
    long expected() {
        long all = Math.round((double) checkpoint.number(RECORDS) * size / Math.max(1, checkpoint.number(OFFSET)));
        return Math.min(limit, Math.max(0, all - skip));
    }

    List<Line> next(int max) {
        long start = checkpoint.number(OFFSET);
        List<Line> lines = new ArrayList<>();
        try (InputStream input = chunk.open(FILE, start)) {
            while (!ended() && lines.size() < max && checkpoint.number(OFFSET) - start < CHUNK_BYTES) {
                byte[] bytes = line(input);
                long number = checkpoint.add(LINES, 1);
                byte[] text = bytes.length > LONGEST_LINE ? bytes : trimmed(bytes);
                if (text.length > 0 && checkpoint.add(RECORDS, 1) > skip) {
                    lines.add(new Line(checkpoint.number(RECORDS) - 1, number, Item.attempt(() -> entity(text))));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return lines;
    }

    /** Of a line that is too long, only enough is kept to tell. */
    private byte[] line(InputStream input) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long length = 0;
        for (int next = input.read(); next >= 0 && next != '\n'; next = input.read()) {
            if (length++ <= LONGEST_LINE) {
                line.write(next);
            }
        }
        checkpoint.add(OFFSET, length + 1);
        return line.toByteArray();
    }

    /** Also drops what a JSON array of one record a line adds: closing commas, and the lines of its brackets. */
    private static byte[] trimmed(byte[] line) {
        int end = line.length;
        while (end > 0 && " \t\r,".indexOf(line[end - 1]) >= 0) {
            end--;
        }
        return end == 1 && (line[0] == '[' || line[0] == ']') ? new byte[0] : Arrays.copyOf(line, end);
    }

    private static ObjectNode entity(byte[] text) {
        if (text.length > LONGEST_LINE) {
            throw new Refusal(ErrorCode.OBJECT_TOO_LARGE, "The line is longer than 1 MiB");
        }
        JsonNode json = Json.read(text);
        if ((json.isArray() && json.size() == 1 ? json.get(0) : json) instanceof ObjectNode entity) {
            return entity;
        }
        throw new Refusal(ErrorCode.INVALID_JSON, "A line must hold one entity, bare or as an array of one");
    }
}
