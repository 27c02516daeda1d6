package kindred.api.reconcile;

import jakarta.inject.Singleton;
import kindred.api.access.Caller;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.pipeline.names.NameIndexes;
import kindred.pipeline.reconcile.Reconciliation;
import kindred.tenants.client.ReconcileKey;
import org.jspecify.annotations.Nullable;

/** Opens the service of the tenant that a request names. */
@Singleton
final class Services {
    private final Tenants tenants;
    private final Transactions transactions;
    private final Caller caller;
    private final Addresses addresses;
    private final NameIndexes names = new NameIndexes();

    Services(Tenants tenants, Transactions transactions, Caller caller, Addresses addresses) {
        this.tenants = tenants;
        this.transactions = transactions;
        this.caller = caller;
        this.addresses = addresses;
    }

    Reconciliation of(String tenant) {
        return new Reconciliation(tenants, transactions, names, tenants.get(tenant), idSource());
    }

    /** A caller who came with a token is never given back what stood in the key's place. */
    Manifest manifest(String tenant, String key) {
        return new Manifest(
                tenant,
                caller.key().isPresent() ? key : null,
                idSource(),
                of(tenant).schema(),
                addresses);
    }

    private @Nullable String idSource() {
        return caller.key().map(ReconcileKey::idSource).orElse(null);
    }
}
