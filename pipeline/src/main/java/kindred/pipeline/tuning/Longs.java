package kindred.pipeline.tuning;

/** An endless array in scratch space, 0 wherever it has not been set. */
final class Longs {
    private final Pages pages;

    Longs(Scratch scratch) {
        this.pages = new Pages(scratch);
    }

    long get(int index) {
        long offset = (long) index * Long.BYTES;
        return pages.toRead(offset).getLong((int) offset & Pages.OFFSET_MASK);
    }

    void set(int index, long value) {
        long offset = (long) index * Long.BYTES;
        pages.toWrite(offset).putLong((int) offset & Pages.OFFSET_MASK, value);
    }
}
