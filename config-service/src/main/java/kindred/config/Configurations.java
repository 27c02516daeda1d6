package kindred.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import kindred.config.document.ElementIds;
import kindred.config.document.RuleEdits;
import kindred.config.document.UriSpelling;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.tenants.Change;
import kindred.tenants.Tenant;
import kindred.tenants.TenantRegistry;
import kindred.tenants.database.StoredJson;

/** Saves and reads the versions of tenants' business configurations. Every method blocks. */
@Singleton
public final class Configurations {
    private final TenantRegistry tenants;
    private final Versions versions;
    private final Bypasses bypasses;
    private final RuleCompiler compiler;

    Configurations(TenantRegistry tenants, Versions versions, Bypasses bypasses, RuleCompiler compiler) {
        this.tenants = tenants;
        this.versions = versions;
        this.bypasses = bypasses;
        this.compiler = compiler;
    }

    /** The newest version, straight from the database. */
    public SavedConfiguration current(String tenantId) {
        return versions.latest(tenants.get(tenantId))
                .orElseThrow(() -> new Refusal(ErrorCode.NO_CONFIGURATION, "The tenant has no configuration yet"))
                .toSaved();
    }

    /** Refuses a number that no version has. */
    public SavedConfiguration version(String tenantId, long number) {
        return versions.numbered(tenants.get(tenantId), number).toSaved();
    }

    /** Newest first. */
    public List<SavedConfiguration> history(String tenantId, int offset, int max) {
        return versions.newestFirst(tenants.get(tenantId), offset, max).stream()
                .map(ConfigurationRow::toSaved)
                .toList();
    }

    public SavedConfiguration replace(String tenantId, String user, UpdateGuard guard, JsonNode document) {
        ObjectNode object = object(document);
        return edit(tenantId, user, guard, draft -> draft.removeAll().setAll(object.deepCopy()));
    }

    /**
     * Saves the current document with an edit made to it, provided that the guard holds and the whole result is valid.
     * When another writer gets in first, the guard is checked and the edit made again on that writer's version.
     */
    public SavedConfiguration edit(String tenantId, String user, UpdateGuard guard, Consumer<ObjectNode> edit) {
        return tenants.change(tenantId, tenant -> {
            Optional<ConfigurationRow> last = versions.latest(tenant);
            guard.check(last.map(ConfigurationRow::toSaved));
            ObjectNode before = last.map(row -> StoredJson.object(row.document)).orElseGet(Json::object);
            ObjectNode after = before.deepCopy();
            edit.accept(after);

            Problems problems = new Problems();
            UriSpelling.complete(after, problems);
            compiler.compile(tenant, 0, after, Set.of(), problems);
            problems.refuseOnError("The configuration");

            ConfigurationRow next = successor(last.orElseGet(ConfigurationRow::new), guard, user);
            next.tenant = tenant.serial();
            next.lastId = ElementIds.assign(after, before, next.lastId);
            next.document = StoredJson.text(stamp(after, before, next));
            Set<String> lifted = RuleEdits.among(bypasses.of(tenant), before, after);
            return new Change<>(
                    next.toSaved(),
                    session -> session.insert(next).chain(() -> Bypasses.lift(session, tenant, lifted)));
        });
    }

    /** The tenant as it would be if the document replaced its configuration now, and what is wrong with that. */
    public Compilation validate(String tenantId, JsonNode document) {
        Tenant tenant = tenants.fresh(tenantId);
        ConfigurationRow last = versions.latest(tenant).orElse(null);
        ObjectNode after = object(document).deepCopy();
        Problems problems = new Problems();
        UriSpelling.complete(after, problems);
        ActiveTenant draft = compiler.compile(tenant, last == null ? 1 : last.version + 1, after, Set.of(), problems);
        if (last != null && problems.errors().isEmpty()) {
            Set<String> bypassed = new HashSet<>(bypasses.of(tenant));
            bypassed.removeAll(RuleEdits.among(bypassed, StoredJson.object(last.document), after));
            if (!bypassed.isEmpty()) {
                draft = compiler.compile(tenant, draft.configurationVersion(), after, bypassed, new Problems());
            }
        }
        return new Compilation(draft, problems.errors(), problems.warnings());
    }

    private static ObjectNode object(JsonNode document) {
        if (!(document instanceof ObjectNode object)) {
            throw new Refusal(ErrorCode.UNREADABLE_CONFIGURATION, "The configuration must be a JSON object");
        }
        return object;
    }

    private static ConfigurationRow successor(ConfigurationRow last, UpdateGuard guard, String user) {
        long now = System.currentTimeMillis();
        ConfigurationRow next = new ConfigurationRow();
        next.version = last.version + 1;
        next.updatedTime = guard.nextUpdatedTime(last.updatedTime, now);
        // Replicas' clocks differ, and history must not run backwards.
        next.savedAt = Math.max(now, last.savedAt);
        next.savedBy = user;
        next.lastId = last.lastId;
        return next;
    }

    private static ObjectNode stamp(ObjectNode document, ObjectNode before, ConfigurationRow row) {
        document.putIfAbsent("uri", document.textNode("configuration"));
        document.putIfAbsent(
                "createdTime", before.optional("createdTime").orElse(document.numberNode(row.updatedTime)));
        document.putIfAbsent("createdBy", before.optional("createdBy").orElse(document.textNode(row.savedBy)));
        return document.put("updatedTime", row.updatedTime).put("updatedBy", row.savedBy);
    }
}
