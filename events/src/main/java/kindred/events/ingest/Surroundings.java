package kindred.events.ingest;

import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.ingest.Admission;

/**
 * What the readers of one replica share.
 *
 * @param writing bounds the batches that are in memory and on a database connection at once
 * @param retrying does the same for tenants whose last attempt failed, so that they take no turn from the others
 */
record Surroundings(
        Tenants tenants,
        ToLongFunction<String> createdTimes,
        Transactions transactions,
        Admission admission,
        Supplier<Map<String, String>> kafka,
        Semaphore writing,
        Semaphore retrying) {
    static final int WRITERS = 4;
}
