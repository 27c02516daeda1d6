package kindred.api.faults;

import java.util.List;

/** A way in for records. */
interface Door {
    /** Returns once the batch has been acknowledged. */
    void write(List<Posting> batch) throws Exception;
}
