package kindred.tenants.client;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.tenants.TenantRegistry;
import kindred.tenants.database.ControlDatabase;
import kindred.tenants.database.RecentReads;

/** The reconciliation keys of all tenants. Only their hashes are stored. Every method blocks. */
@Singleton
public final class ReconcileKeys {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{16}");
    private static final Pattern SECRET = Pattern.compile("[0-9a-f]{64}");

    /** A new key with its secret, which is known at no other time. */
    public record Issued(ReconcileKey key, String secret) {}

    private final ControlDatabase database;
    private final TenantRegistry tenants;
    private final RecentReads<Optional<ReconcileKey>> byHash;

    ReconcileKeys(ControlDatabase database, TenantRegistry tenants) {
        this.database = database;
        this.tenants = tenants;
        this.byHash = new RecentReads<>(database, hash -> load(database, hash));
    }

    /** {@code sources} turns the request's spelling of a source into its name, or refuses it. */
    public Issued create(String tenantId, JsonNode request, UnaryOperator<String> sources) {
        Problems problems = new Problems();
        ReconcileKeyRow row = new ReconcileKeyRow();
        row.name = Credentials.name(request, problems);
        JsonNode source = request.path("idSource");
        if (request.hasNonNull("idSource") && !source.isTextual()) {
            problems.error(ErrorCode.BAD_PARAMETER, "$.idSource", "must be the name of a source");
        }
        problems.refuseOnError("The key");
        String secret = Secrets.random(32);
        row.id = Secrets.random(8);
        row.idSource = source.isTextual() ? sources.apply(source.asText()) : null;
        row.keyHash = Secrets.hash(secret);
        row.createdAt = System.currentTimeMillis();
        row.tenant = tenants.fresh(tenantId).serial();
        Credentials.insert(database, row.tenant, row);
        return new Issued(row.toKey(tenantId), secret);
    }

    /** Oldest first. */
    public List<ReconcileKey> list(String tenantId) {
        long tenant = tenants.get(tenantId).serial();
        return Credentials.list(database, ReconcileKeyRow.class, tenant).stream()
                .map(row -> row.toKey(tenantId))
                .toList();
    }

    /** The key has stopped working on every replica when this returns. */
    public void revoke(String tenantId, String id) {
        long tenant = tenants.get(tenantId).serial();
        if (!ID.matcher(id).matches() || !Credentials.delete(database, ReconcileKeyRow.class, tenant, id)) {
            throw new Refusal(ErrorCode.NOT_FOUND, "The tenant has no reconciliation key with this id");
        }
    }

    /** Empty unless the secret is that of a key of this very tenant. */
    public Optional<ReconcileKey> find(String tenantId, String secret) {
        return SECRET.matcher(secret).matches()
                ? byHash.recent(Secrets.hash(secret))
                        .filter(key -> key.tenantId().equals(tenantId))
                : Optional.empty();
    }

    private static Optional<ReconcileKey> load(ControlDatabase database, String hash) {
        return Credentials.find(database, ReconcileKeyRow.class, "keyHash", hash)
                .map(found -> found.row().toKey(found.tenantId()));
    }
}
