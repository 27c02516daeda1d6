package kindred.pipeline.unmerge;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.engine.explain.Subject;
import kindred.engine.explain.Verification;
import kindred.engine.explain.VerifyOptions;
import kindred.engine.explain.VerifyRequest;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.json.Json;
import kindred.model.profile.Profile;
import kindred.model.wire.EntityView;
import kindred.pipeline.Loader;
import kindred.pipeline.Tenant;
import kindred.pipeline.Tenants;
import kindred.pipeline.Transactions;
import kindred.store.VersionKey;
import org.jspecify.annotations.Nullable;

/** Answers "why are these one?": the two sides of a merge as they were, compared under the rules of that day. */
public final class MergeEvidence {
    private final Tenants tenants;
    private final Transactions transactions;

    public MergeEvidence(Tenants tenants, Transactions transactions) {
        this.tenants = tenants;
        this.transactions = transactions;
    }

    /** One entry for each merge, or for the one that brought {@code only} in, oldest first. */
    public ArrayNode of(Tenant tenant, ObjectId id, @Nullable ObjectId only, EntityView view) {
        Entity entity = transactions.load(tenant, loader -> loader.entity(id));
        List<Contributor> merged = entity.contributors().stream()
                .skip(1)
                .filter(contributor -> only == null || contributor.id().equals(only))
                .sorted(Comparator.comparingLong(contributor ->
                        requireNonNull(contributor.merge()).stamp().time()))
                .toList();
        if (only != null && merged.isEmpty()) {
            throw new Refusal(
                    ErrorCode.NOT_A_CONTRIBUTOR,
                    only.entityUri() + " has not been merged into "
                            + entity.id().entityUri());
        }
        ArrayNode answer = Json.array();
        for (Contributor contributor : merged) {
            Merge merge = requireNonNull(contributor.merge());
            Tenant then = tenants.at(tenant.id(), merge.configurationVersion());
            ObjectNode json = MergeTree.describe(then, entity.type(), merge)
                    .put("contributor", contributor.id().entityUri());
            ObjectNode compared =
                    transactions.load(then, loader -> compare(then, loader, contributor.id(), merge, view, json));
            answer.add(compared);
        }
        return answer;
    }

    /** A side is absent if it has been erased, or if it never stood by itself. */
    private static ObjectNode compare(
            Tenant then, Loader loader, ObjectId loserId, Merge merge, EntityView view, ObjectNode json) {
        VersionKey winnerKey = new VersionKey(merge.winner(), merge.winnerVersion());
        VersionKey loserKey = new VersionKey(loserId, merge.loserVersion() + 1);
        Map<VersionKey, Profile> sides = new HashMap<>();
        loader.session()
                .history()
                .versions(List.of(winnerKey, loserKey))
                .forEach((key, side) ->
                        sides.put(key, loader.then(side, merge.stamp().time())));
        Profile winner = sides.get(winnerKey);
        Profile loser = sides.get(loserKey);
        json.set("winner", winner == null ? null : then.writer().write(winner, view));
        json.set("loser", loser == null ? null : then.writer().write(loser, view));
        if (winner != null
                && loser != null
                && then.configuration().findEntityType(winner.entity().type()).isPresent()) {
            VerifyRequest request = new VerifyRequest(false, Json.object(), Json.object(), List.of());
            VerifyOptions options = new VerifyOptions(
                    merge.rules().stream().map(RuleScore::uri).collect(Collectors.toSet()), true, false, false);
            json.set(
                    "rules",
                    Verification.ofEntities(
                                    then.rules(), request, options, new Subject(winner, null), new Subject(loser, null))
                            .answer(Set.of())
                            .path("rules"));
        }
        return json;
    }
}
