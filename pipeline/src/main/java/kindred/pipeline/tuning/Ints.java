package kindred.pipeline.tuning;

/** An endless array in scratch space, 0 wherever it has not been set. */
final class Ints {
    private final Pages pages;

    Ints(Scratch scratch) {
        this.pages = new Pages(scratch);
    }

    int get(int index) {
        long offset = (long) index * Integer.BYTES;
        return pages.toRead(offset).getInt((int) offset & Pages.OFFSET_MASK);
    }

    void set(int index, int value) {
        long offset = (long) index * Integer.BYTES;
        pages.toWrite(offset).putInt((int) offset & Pages.OFFSET_MASK, value);
    }
}
