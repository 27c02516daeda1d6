package kindred.api.imports;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import kindred.pipeline.imports.ImportTask;
import kindred.pipeline.imports.TenantConfigurations;
import kindred.pipeline.ingest.Admission;

/** Makes the import a kind of task. */
class ImportBeans {
    private static final int BATCH = 1000;

    @Produces
    @Singleton
    ImportTask task(TenantConfigurations configurations, Admission admission) {
        return new ImportTask(configurations, BATCH, admission);
    }
}
