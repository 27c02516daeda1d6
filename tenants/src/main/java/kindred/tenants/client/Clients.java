package kindred.tenants.client;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.tenants.TenantRegistry;
import kindred.tenants.database.ControlDatabase;
import kindred.tenants.database.RecentReads;

/** The clients of all tenants. Every method blocks. */
@Singleton
public final class Clients {
    private static final Pattern ID = Pattern.compile("[a-z0-9-]{1,64}");
    private static final int LONGEST_STEM = 32;

    /** A new client with its secret, which is known at no other time. */
    public record Issued(Client client, String secret) {}

    private final ControlDatabase database;
    private final TenantRegistry tenants;
    private final RecentReads<Optional<Account>> accounts;

    Clients(ControlDatabase database, TenantRegistry tenants) {
        this.database = database;
        this.tenants = tenants;
        this.accounts = new RecentReads<>(database, id -> load(database, id));
    }

    public Issued create(String tenantId, ClientRequest request) {
        String secret = Secrets.random(32);
        ClientRow row = new ClientRow();
        row.id = stem(request.name()) + "-" + Secrets.random(8);
        row.name = request.name();
        row.roles = request.roles().stream().map(ClientRole::word).collect(Collectors.joining(","));
        row.secretHash = Secrets.hash(secret);
        row.tokenSalt = Secrets.random(32);
        row.createdAt = System.currentTimeMillis();
        row.tenant = tenants.fresh(tenantId).serial();
        Credentials.insert(database, row.tenant, row);
        return new Issued(row.toClient(tenantId), secret);
    }

    /** Oldest first. */
    public List<Client> list(String tenantId) {
        long tenant = tenants.get(tenantId).serial();
        return Credentials.list(database, ClientRow.class, tenant).stream()
                .map(row -> row.toClient(tenantId))
                .toList();
    }

    public void delete(String tenantId, String clientId) {
        long tenant = tenants.get(tenantId).serial();
        if (!ID.matcher(clientId).matches() || !Credentials.delete(database, ClientRow.class, tenant, clientId)) {
            throw new Refusal(ErrorCode.NOT_FOUND, "The tenant has no client with this id");
        }
    }

    Optional<Account> account(String clientId) {
        return ID.matcher(clientId).matches() ? accounts.recent(clientId) : Optional.empty();
    }

    /** The id is what {@code createdBy} shows, so it begins with something a person can recognise. */
    private static String stem(String name) {
        String stem = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
        return stem.isEmpty() ? "client" : stem;
    }

    private static Optional<Account> load(ControlDatabase database, String id) {
        return Credentials.find(database, ClientRow.class, "id", id)
                .map(found -> new Account(
                        found.row().toClient(found.tenantId()), found.row().secretHash, found.row().tokenSalt));
    }
}
