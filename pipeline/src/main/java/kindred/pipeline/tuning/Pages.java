package kindred.pipeline.tuning;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The bytes behind a table that grows as it is written. Many threads may read while none writes. */
final class Pages {
    static final int OFFSET_MASK = (1 << Scratch.PAGE_BITS) - 1;

    private static final ByteBuffer ZEROS = ByteBuffer.allocate(1 << Scratch.PAGE_BITS);

    private final Scratch scratch;
    private ByteBuffer[] pages = new ByteBuffer[0];

    Pages(Scratch scratch) {
        this.scratch = scratch;
    }

    ByteBuffer toRead(long offset) {
        int page = (int) (offset >>> Scratch.PAGE_BITS);
        return page < pages.length ? pages[page] : ZEROS;
    }

    ByteBuffer toWrite(long offset) {
        int page = (int) (offset >>> Scratch.PAGE_BITS);
        while (page >= pages.length) {
            pages = Arrays.copyOf(pages, pages.length + 1);
            pages[pages.length - 1] = scratch.page();
        }
        return pages[page];
    }
}
