package kindred.api.backup;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import kindred.files.backup.BackupReader;
import kindred.files.backup.Manifest;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.feed.TopicCursors;
import kindred.store.Store;
import kindred.store.Transfers;
import kindred.tenants.PhysicalConfiguration;
import kindred.tenants.Tenant;
import kindred.tenants.TenantLifecycle;
import kindred.tenants.database.ControlSchema;

/**
 * Makes a new tenant of a backup. Each schema is first migrated to the version that the backup has, then loaded, and
 * then migrated on, so a backup ages exactly as a database does. The control rows pass through a schema of their own.
 */
@Singleton
final class Restores {
    private static final Set<String> CREDENTIALS = Set.of("client", "reconcile_key");

    /** @param database replaces the one that the backup names */
    record Request(String id, Optional<String> database, boolean credentials) {}

    private final TenantLifecycle lifecycle;
    private final ControlSchema control;
    private final Store store;
    private final Transfers transfers;

    Restores(TenantLifecycle lifecycle, ControlSchema control, Store store) {
        this.lifecycle = lifecycle;
        this.control = control;
        this.store = store;
        this.transfers = new Transfers(store);
    }

    /** Refuses what the manifest alone shows to be impossible. */
    PhysicalConfiguration check(Manifest manifest, Request request) {
        requireKnown("tenant schema", manifest.data().version(), Transfers.latestVersion());
        requireKnown("control schema", manifest.control().version(), control.latestVersion());
        PhysicalConfiguration configuration = PhysicalConfiguration.moved(
                manifest.tenant(), manifest.physicalConfiguration(), request.id(), request.database());
        lifecycle.checkRestorable(request.id(), configuration);
        return configuration;
    }

    void restore(BackupReader file, Request request) {
        Manifest manifest = file.manifest();
        try {
            lifecycle.restore(request.id(), check(manifest, request), tenant -> {
                restoreControl(tenant, file, request.credentials());
                restoreData(tenant, file);
            });
        } catch (Transfers.Misfit misfit) {
            throw BackupReader.damaged(String.valueOf(misfit.getMessage()));
        }
    }

    private void restoreControl(Tenant tenant, BackupReader file, boolean credentials) {
        Manifest.Part part = file.manifest().control();
        String copy = TenantLifecycle.scratchSchema(tenant);
        control.migrateCopy(copy, part.version());
        transfers.load(copy, part.columnsByTable(), part.sequences(), file::table);
        control.migrateCopy(copy, control.latestVersion());
        if (!transfers.adopt(copy, tenant.serial(), credentials ? Set.of() : CREDENTIALS)) {
            throw new Refusal(
                    ErrorCode.RESTORE_CONFLICT,
                    "Another tenant of this server has the backup's clients or reconciliation keys. Remove that tenant,"
                            + " or leave them out with --without-credentials (REST: credentials=false)");
        }
        store.drop(copy);
    }

    private void restoreData(Tenant tenant, BackupReader file) {
        Manifest manifest = file.manifest();
        String schema = tenant.schema();
        store.create(schema, manifest.data().version());
        transfers.load(schema, manifest.data().columnsByTable(), manifest.data().sequences(), file::table);
        file.finish();
        store.migrate(schema);
        transfers.skipIds(schema);
        transfers.renameCursors(schema, TopicCursors.prefix(manifest.tenant()), TopicCursors.prefix(tenant.id()));
    }

    private static void requireKnown(String what, int found, int known) {
        if (found > known) {
            throw BackupReader.tooNew(what, found, known);
        }
    }
}
