package kindred.api.limits;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import kindred.model.tenant.WriteLimits;
import kindred.pipeline.Transactions;
import kindred.pipeline.ingest.Admission;

class LimitBeans {
    @Produces
    @Singleton
    @Startup
    Admission admission(Transactions transactions, LimitSettings settings) {
        return new Admission(
                transactions,
                new WriteLimits(
                        settings.maxBacklog().orElse(0),
                        settings.maxRecordsPerSecond().orElse(0)));
    }
}
