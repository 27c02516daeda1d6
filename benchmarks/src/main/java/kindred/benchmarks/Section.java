package kindred.benchmarks;

import java.util.List;
import java.util.Locale;

/** The parts of a run, in their order. */
enum Section {
    FLOOR,
    LOAD;

    List<Figure> measure(Run run) throws Exception {
        return switch (this) {
            case FLOOR -> Loading.floor(run);
            case LOAD -> Loading.load(run);
        };
    }

    boolean needsLoad() {
        return false;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
