package kindred.pipeline.imports;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.AbstractList;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import kindred.files.Faults;
import kindred.files.RowFile;
import kindred.files.mapping.LearningColumns;
import kindred.files.mapping.RowKeys;
import kindred.learning.Table;
import kindred.store.TaskFiles;
import org.jspecify.annotations.Nullable;

/** A file's rows on this replica's disk, from where learning draws its sample without holding the rest. */
final class Stage implements AutoCloseable {
    private static final long MOST_BYTES = 2L << 30;

    private final LocalFile file = LocalFile.empty();
    private final RandomAccessFile reader = new RandomAccessFile(file.path().toFile(), "r");
    private final LongStream.Builder starts = LongStream.builder();
    private long size;

    Stage() throws IOException {}

    void fill(RowFile rows, RowKeys keys, Runnable heartbeat) throws IOException {
        try (OutputStream out = file.write()) {
            rows.forEach(row -> {
                heartbeat.run();
                add(StagedRow.of(row, keys), out);
            });
        }
    }

    /** The sound rows. It can be asked for once. */
    Table table(LearningColumns columns) {
        long[] offsets = starts.build().toArray();
        return new Table(columns.names(), new AbstractList<@Nullable String[]>() {
            @Override
            public @Nullable String[] get(int row) {
                return columns.values(read(offsets[row]).cells());
            }

            @Override
            public int size() {
                return offsets.length;
            }
        });
    }

    void copyTo(Consumer<byte[]> pieces) throws IOException {
        try (InputStream in = Files.newInputStream(file.path())) {
            for (long done = 0; done < size; done += TaskFiles.PIECE_BYTES) {
                pieces.accept(in.readNBytes(TaskFiles.PIECE_BYTES));
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (file) {
            reader.close();
        }
    }

    private void add(StagedRow row, OutputStream out) {
        byte[] bytes = row.bytes();
        if (row.fault().isEmpty()) {
            starts.add(size);
        }
        size += bytes.length;
        if (size > MOST_BYTES) {
            throw Faults.file("The file's rows come to more than 2 GB at line " + row.line() + "; split it");
        }
        try {
            out.write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private synchronized StagedRow read(long offset) {
        try {
            byte[] length = new byte[Integer.BYTES];
            reader.seek(offset);
            reader.readFully(length);
            byte[] json = new byte[ByteBuffer.wrap(length).getInt()];
            reader.readFully(json);
            return StagedRow.parse(json);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
