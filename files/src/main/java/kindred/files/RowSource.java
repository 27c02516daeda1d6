package kindred.files;

import java.io.IOException;
import java.util.function.Predicate;

/** Rows in a file's order. Each call reads the file anew. */
interface RowSource {
    /** Goes on while the sink answers true. */
    void read(Predicate<Row> sink) throws IOException;
}
