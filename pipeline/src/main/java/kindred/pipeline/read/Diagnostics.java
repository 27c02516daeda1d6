package kindred.pipeline.read;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.engine.explain.EntityDiagnostics;
import kindred.engine.explain.StoredEntity;
import kindred.engine.explain.Subject;
import kindred.engine.explain.Verification;
import kindred.engine.explain.VerifyOptions;
import kindred.engine.explain.VerifyRequest;
import kindred.model.entity.ObjectId;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.profile.Profile;
import kindred.pipeline.Loader;
import kindred.pipeline.Missing;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.store.Mark;
import kindred.store.Session;
import kindred.store.TokenSet;
import kindred.store.VersionKey;

/** Gathers what the store knows of entities, and has the engine explain them. */
public final class Diagnostics {
    /** What {@code matchTokens} shows. */
    public record TokenOptions(boolean stored, boolean hashed) {}

    private final Tenants tenants;
    private final Transactions transactions;

    public Diagnostics(Tenants tenants, Transactions transactions) {
        this.tenants = tenants;
        this.transactions = transactions;
    }

    /** With a time, entities and rules are those of that moment, and what is stored today plays no part. */
    public ObjectNode verify(Tenant current, VerifyRequest request, VerifyOptions options, OptionalLong time) {
        Tenant tenant = time.isEmpty()
                ? current
                : tenants.asOf(current.id(), time.getAsLong())
                        .orElseThrow(() -> new Refusal(
                                ErrorCode.NOT_FOUND, "The tenant had no configuration at time " + time.getAsLong()));
        VerifyOptions effective = time.isEmpty()
                ? options
                : new VerifyOptions(options.rules(), options.full(), false, options.checkOvercollisionedTokens());
        return transactions.load(tenant, loader -> {
            Verification verification = request.raw()
                    ? Verification.ofDocuments(tenant.rules(), request, effective)
                    : Verification.ofEntities(
                            tenant.rules(),
                            request,
                            effective,
                            side(tenant, loader, request.first(), time),
                            side(tenant, loader, request.second(), time));
            return verification.answer(overCollisioned(
                    tenant, loader.session().tokens().holders(verification.hashes(), tenant.collisionLimit())));
        });
    }

    public ArrayNode matchTokens(Tenant tenant, ObjectId id, TokenOptions options) {
        return transactions.load(tenant, loader -> {
            EntityDiagnostics entity = diagnose(tenant, loader, id);
            Map<Long, List<ObjectId>> holders =
                    loader.session().tokens().holders(entity.hashes(), tenant.collisionLimit());
            return entity.matchTokens(
                    holders.keySet(), overCollisioned(tenant, holders), options.stored, options.hashed);
        });
    }

    public EntityDiagnostics of(Tenant tenant, ObjectId id) {
        return transactions.load(tenant, loader -> diagnose(tenant, loader, id));
    }

    private static EntityDiagnostics diagnose(Tenant tenant, Loader loader, ObjectId id) {
        return new EntityDiagnostics(tenant.rules(), stored(loader, loader.profile(id)));
    }

    private static Set<Long> overCollisioned(Tenant tenant, Map<Long, List<ObjectId>> holders) {
        return holders.entrySet().stream()
                .filter(held -> held.getValue().size() > tenant.collisionLimit())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private static Subject side(Tenant tenant, Loader loader, JsonNode side, OptionalLong time) {
        Optional<String> uri = VerifyRequest.uriOf(side);
        if (uri.isEmpty()) {
            return new Subject(loader.unsaved(tenant.parser().parse(side)), null);
        }
        ObjectId id = ObjectId.parseEntityUri(uri.get()).orElseThrow(() -> Missing.object(uri.get()));
        return stored(loader, time.isPresent() ? loader.asOf(id, time.getAsLong()) : loader.profile(id));
    }

    private static Subject stored(Loader loader, Profile profile) {
        Session session = loader.session();
        Optional<TokenSet> indexed = session.tokens().of(profile.entity().id());
        List<Mark> marks = session.marks().of(profile.entity().contributorIds());
        Map<ObjectId, VersionKey> holders =
                session.entities().versions(marks.stream().map(Mark::other).toList());
        return new Subject(
                profile,
                new StoredEntity(
                        indexed.stream()
                                .flatMapToLong(set -> Arrays.stream(set.hashes()))
                                .boxed()
                                .collect(Collectors.toSet()),
                        indexed.map(set -> loader.version(set.entity())).orElse(null),
                        marks(marks, Mark.Kind.NOT_A_MATCH, holders),
                        marks(marks, Mark.Kind.A_MATCH, holders)));
    }

    private static StoredEntity.Marks marks(List<Mark> all, Mark.Kind kind, Map<ObjectId, VersionKey> holders) {
        List<Mark> marks = all.stream().filter(mark -> mark.kind() == kind).toList();
        return new StoredEntity.Marks(
                marks.stream()
                        .map(mark -> new StoredEntity.Mark(mark.other(), mark.stamp()))
                        .toList(),
                marks.stream()
                        .map(mark -> requireNonNull(holders.get(mark.other())).id())
                        .distinct()
                        .toList());
    }
}
