package kindred.api.task;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import kindred.api.settings.MatcherSettings;
import kindred.api.settings.ServerSettings;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.learn.Learn;
import kindred.pipeline.task.Task;
import kindred.pipeline.task.export.EntityExport;
import kindred.pipeline.task.export.MergeTreeExport;
import kindred.pipeline.task.export.RelationExport;
import kindred.pipeline.task.external.ExternalMatch;
import kindred.pipeline.task.external.Storage;
import kindred.pipeline.task.upkeep.BatchUnmerge;
import kindred.pipeline.task.upkeep.BulkDelete;
import kindred.pipeline.task.upkeep.MatchCleanup;
import kindred.pipeline.task.upkeep.Rebuild;
import kindred.pipeline.task.upkeep.Reindex;
import kindred.pipeline.task.upkeep.TokenRelief;
import kindred.pipeline.unmerge.Undo;

/** The kinds of task that keep up, delete, export, match and learn from a tenant's data. */
class TaskKinds {
    private static final int BATCH = 500;
    private static final int ENTITIES_LEARNED_FROM = 60_000;

    @Produces
    Task learn() {
        return new Learn(ENTITIES_LEARNED_FROM);
    }

    @Produces
    Task rebuild(MatcherSettings settings) {
        return new Rebuild(settings.batchSize());
    }

    @Produces
    Task reindex() {
        return new Reindex();
    }

    @Produces
    Task matchCleanup() {
        return new MatchCleanup();
    }

    @Produces
    Task tokenRelief() {
        return new TokenRelief();
    }

    @Produces
    Task batchUnmerge() {
        return new BatchUnmerge();
    }

    @Produces
    Task undo(Tenants tenants) {
        return new Undo(tenants, BATCH);
    }

    @Produces
    Task bulkDelete(Tenants tenants, Transactions transactions) {
        return new BulkDelete(tenants, transactions, BATCH);
    }

    @Produces
    Task entityExport(Tenants tenants, Transactions transactions) {
        return new EntityExport(tenants, transactions, BATCH);
    }

    @Produces
    Task relationExport(Tenants tenants, Transactions transactions) {
        return new RelationExport(tenants, transactions, BATCH);
    }

    @Produces
    Task mergeTreeExport() {
        return new MergeTreeExport(BATCH);
    }

    @Produces
    @Singleton
    ExternalMatch externalMatch(Transactions transactions, ServerSettings settings) {
        return new ExternalMatch(transactions, new Storage(settings.storageDir().orElse(null)), BATCH);
    }
}
