package kindred.api.backup;

import jakarta.inject.Singleton;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import kindred.files.backup.BackupWriter;
import kindred.files.backup.Manifest;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.store.Dump;
import kindred.store.Store;
import kindred.store.Transfers;
import kindred.tenants.Tenant;
import kindred.tenants.TenantRegistry;

/**
 * Writes a tenant as it stood at one moment, while writes go on.
 *
 * <p>Its data and its control rows may be in two databases, which share no snapshot. But the revision rises with every
 * change of a configuration: if it is the same before the data's snapshot and in the later one of the control rows, both
 * show one moment.
 */
@Singleton
final class Backups {
    private static final int ATTEMPTS = 30;

    private final TenantRegistry registry;
    private final Store store;
    private final Transfers transfers;

    Backups(TenantRegistry registry, Store store) {
        this.registry = registry;
        this.store = store;
        this.transfers = new Transfers(store);
    }

    void write(String id, OutputStream out) {
        // A migration that came due during the snapshot would hold up all of the tenant's work behind it.
        store.migrate(registry.fresh(id).schema());
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Tenant tenant = registry.fresh(id);
            if (transfers.dumpData(tenant.schema(), data -> write(tenant, data, out))) {
                return;
            }
        }
        throw new Refusal(ErrorCode.CONTENDED, "The tenant's configuration kept changing; try again");
    }

    private boolean write(Tenant tenant, Dump data, OutputStream out) {
        long time = System.currentTimeMillis();
        Optional<BackupWriter> begun = transfers.dumpControl(tenant.serial(), tenant.revision(), control -> {
            BackupWriter file = new BackupWriter(
                    out,
                    new Manifest(
                            tenant.id(),
                            time,
                            tenant.document(),
                            new Manifest.Part(control.version(), control.columnsByTable(), Map.of()),
                            new Manifest.Part(data.version(), data.columnsByTable(), data.sequences())));
            copy(control, file);
            return file;
        });
        begun.ifPresent(file -> {
            copy(data, file);
            file.finish();
        });
        return begun.isPresent();
    }

    private static void copy(Dump dump, BackupWriter file) {
        dump.columnsByTable().keySet().forEach(table -> file.table(sink -> dump.rows(table, sink)));
    }
}
