package kindred.api.task;

import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import kindred.api.settings.MatcherSettings;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.search.EntitySearch;
import kindred.pipeline.task.Task;
import kindred.pipeline.tuning.Drafts;
import kindred.pipeline.tuning.Profiling;
import kindred.pipeline.tuning.Simulate;
import kindred.pipeline.tuning.Studies;

/** The kinds of task that try rules on a tenant's data. */
class TuningBeans {
    @Produces
    @Singleton
    Studies studies(Transactions transactions) {
        return new Studies(transactions);
    }

    void close(@Disposes Studies studies) {
        studies.close();
    }

    @Produces
    Task simulate(Studies studies, Drafts drafts, MatcherSettings settings) {
        return new Simulate(studies, drafts, settings.batchSize());
    }

    @Produces
    Task profiling(Studies studies, Drafts drafts, Tenants tenants, Transactions transactions) {
        return new Profiling(studies, drafts, new EntitySearch(tenants, transactions));
    }
}
