package kindred.benchmarks;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** The parts of a run, in their order. Those from {@link #DUKE} on have the machine to themselves. */
enum Section {
    FLOOR,
    LOAD,
    NEIGHBOUR,
    READS,
    RECONCILE,
    SIMULATE,
    EVENTS,
    TENTH,
    PHONE,
    HEAP,
    DUKE,
    DUCKDB,
    DEDUPE,
    COMPARATORS;

    List<Figure> measure(Run run) throws Exception {
        if (compareTo(DUKE) >= 0) {
            run.stopServer();
        }
        return switch (this) {
            case FLOOR -> Loading.floor(run);
            case LOAD -> Loading.load(run);
            case NEIGHBOUR -> Merging.duringLoad(run.neighbour);
            case READS -> run.profiled(this, () -> new Reading(run.loaded()).figures());
            case RECONCILE -> run.profiled(this, () -> new Reading(run.loaded()).reconciliation());
            case SIMULATE -> run.profiled(this, () -> Simulating.measure(run.loaded()));
            case EVENTS -> run.profiled(this, () -> Merging.steady(run.loaded()));
            case TENTH -> run.profiled(this, () -> Tenth.load(run));
            case PHONE -> run.profiled(this, () -> SharedPhone.measure(run));
            case HEAP -> Loading.heap(run);
            case DUKE -> Tenth.duke(run);
            case DUCKDB -> Deduplicating.duckDb(run);
            case DEDUPE -> Deduplicating.dedupe(run);
            case COMPARATORS -> Comparators.measure(run);
        };
    }

    boolean needsLoad() {
        return EnumSet.of(NEIGHBOUR, READS, RECONCILE, SIMULATE, EVENTS, HEAP).contains(this);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
