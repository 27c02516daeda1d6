package kindred.config.dictionary;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.tenants.Change;
import kindred.tenants.Tenant;
import kindred.tenants.TenantRegistry;
import kindred.tenants.database.ControlDatabase;
import org.hibernate.reactive.mutiny.Mutiny;

/** Stores tenants' dictionaries under a name or URL, whose case does not count. Every method blocks. */
@Singleton
public final class UploadedDictionaries {
    private static final int MOST_UPLOADS = 1000;
    private static final long MOST_CHARACTERS = 50_000_000;

    private final TenantRegistry tenants;
    private final ControlDatabase database;

    UploadedDictionaries(TenantRegistry tenants, ControlDatabase database) {
        this.tenants = tenants;
        this.database = database;
    }

    /** All of the tenant's uploads, over the built-in lists. */
    public Dictionaries of(Tenant tenant) {
        return over(database.read(session -> session.createSelectionQuery(
                        "from DictionaryRow where tenant = :tenant", DictionaryRow.class)
                .setParameter("tenant", tenant.serial())
                .getResultList()));
    }

    /** The entries of an uploaded or built-in list, as matching reads them. */
    public List<String> entries(String tenantId, String name) {
        Tenant tenant = tenants.get(tenantId);
        return over(named(tenant, name)).entries(name).orElseThrow(() -> unknown(tenant, name, true));
    }

    /** The text of an upload, exactly as it was sent. */
    public String text(String tenantId, String name) {
        Tenant tenant = tenants.get(tenantId);
        return named(tenant, name).stream().findFirst().orElseThrow(() -> unknown(tenant, name, false)).content;
    }

    public List<Upload> list(String tenantId) {
        return list(tenants.get(tenantId));
    }

    public Upload save(String tenantId, String name, byte[] body, String user) {
        String folded = DictionaryInput.folded(name);
        String text = DictionaryInput.text(body);
        return tenants.change(tenantId, tenant -> {
            checkRoom(tenant, folded, text.length());
            DictionaryRow row = new DictionaryRow();
            row.tenant = tenant.serial();
            row.name = name.strip();
            row.foldedName = folded;
            row.content = text;
            row.characters = text.length();
            row.savedAt = System.currentTimeMillis();
            row.savedBy = user;
            return new Change<>(
                    row.toUpload(), session -> delete(session, tenant, folded).chain(() -> session.insert(row)));
        });
    }

    public void delete(String tenantId, String name) {
        String folded = DictionaryInput.folded(name);
        tenants.change(tenantId, tenant -> {
            if (list(tenant).stream().noneMatch(upload -> isNamed(upload, folded))) {
                throw unknown(tenant, name, false);
            }
            return new Change<>(name, session -> delete(session, tenant, folded));
        });
    }

    /** Every replica holds all of a tenant's dictionaries in memory. */
    private void checkRoom(Tenant tenant, String folded, int characters) {
        List<Upload> others =
                list(tenant).stream().filter(upload -> !isNamed(upload, folded)).toList();
        if (others.size() >= MOST_UPLOADS
                || others.stream().mapToLong(Upload::characters).sum() + characters > MOST_CHARACTERS) {
            throw new Refusal(
                    ErrorCode.WOULD_BE_TOO_LARGE,
                    "A tenant may have " + MOST_UPLOADS + " dictionaries, with " + MOST_CHARACTERS
                            + " characters in all");
        }
    }

    private List<Upload> list(Tenant tenant) {
        return database.read(session -> session.createSelectionQuery("""
                        select d.name, d.characters, d.savedAt, d.savedBy from DictionaryRow d
                        where d.tenant = :tenant order by d.foldedName""", Upload.class)
                .setParameter("tenant", tenant.serial())
                .getResultList());
    }

    private List<DictionaryRow> named(Tenant tenant, String name) {
        String folded = DictionaryInput.folded(name);
        return database.read(session -> session.createSelectionQuery(
                        "from DictionaryRow where tenant = :tenant and foldedName = :name", DictionaryRow.class)
                .setParameter("tenant", tenant.serial())
                .setParameter("name", folded)
                .getResultList());
    }

    private Refusal unknown(Tenant tenant, String name, boolean builtInToo) {
        List<String> known = new ArrayList<>(builtInToo ? Dictionaries.builtInNames() : List.of());
        list(tenant).forEach(upload -> known.add(upload.name()));
        return new Refusal(
                ErrorCode.NOT_FOUND, "The tenant has no dictionary '" + name + "'" + Spelling.nearest(name, known));
    }

    private static Uni<Integer> delete(Mutiny.StatelessSession session, Tenant tenant, String folded) {
        return session.createMutationQuery("delete from DictionaryRow where tenant = :tenant and foldedName = :name")
                .setParameter("tenant", tenant.serial())
                .setParameter("name", folded)
                .executeUpdate();
    }

    private static boolean isNamed(Upload upload, String folded) {
        return DictionaryInput.folded(upload.name()).equals(folded);
    }

    private static Dictionaries over(List<DictionaryRow> rows) {
        return rows.isEmpty()
                ? Dictionaries.BUILT_IN
                : Dictionaries.of(rows.stream().collect(Collectors.toMap(row -> row.name, row -> row.content)));
    }
}
