package kindred.pipeline.tuning;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Pages of zeros for tables that grow with the tenant: from the heap up to a bound, and beyond it mapped from a
 * temporary file. They hold hashes and numbers, never a value.
 */
final class Scratch implements AutoCloseable {
    static final int PAGE_BITS = 18;
    static final long USUAL_HEAP_BYTES = 96L << 20;

    private static final int PAGE_BYTES = 1 << PAGE_BITS;
    private static final int PAGES_PER_MAPPING = 16;

    private long heapLeft;
    private @Nullable FileChannel file;
    private ByteBuffer mapping = ByteBuffer.allocate(0);

    Scratch(long heapBytes) {
        this.heapLeft = heapBytes;
    }

    ByteBuffer page() {
        if (heapLeft >= PAGE_BYTES) {
            heapLeft -= PAGE_BYTES;
            return ByteBuffer.allocate(PAGE_BYTES).order(ByteOrder.nativeOrder());
        }
        if (!mapping.hasRemaining()) {
            mapping = extend();
        }
        ByteBuffer page = mapping.slice(mapping.position(), PAGE_BYTES);
        mapping.position(mapping.position() + PAGE_BYTES);
        return page.order(ByteOrder.nativeOrder());
    }

    /** No page may be touched afterwards. */
    @Override
    public void close() {
        // A mapping lasts until it is collected; cutting the file gives the disk back at once.
        try (FileChannel open = file) {
            if (open != null) {
                open.truncate(0);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private ByteBuffer extend() {
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("kindred-scratch", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            long start = file.size();
            // Written, not left sparse, so that a full disk shows here and not in some later access.
            ByteBuffer zeros = ByteBuffer.allocate(PAGE_BYTES);
            while (file.size() < start + (long) PAGES_PER_MAPPING * PAGE_BYTES) {
                file.write(zeros.clear(), file.size());
            }
            return file.map(FileChannel.MapMode.READ_WRITE, start, (long) PAGES_PER_MAPPING * PAGE_BYTES);
        } catch (IOException failure) {
            throw new Refusal(
                    ErrorCode.NO_SCRATCH_SPACE, "The server's temporary directory is full or cannot be written");
        }
    }
}
