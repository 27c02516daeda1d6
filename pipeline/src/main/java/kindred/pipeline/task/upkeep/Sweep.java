package kindred.pipeline.task.upkeep;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import kindred.model.entity.ObjectId;
import kindred.pipeline.match.StaleTokens;
import kindred.pipeline.task.Checkpoint;
import kindred.pipeline.task.Chunk;
import kindred.pipeline.task.EntityWalk;
import kindred.store.Census;
import kindred.store.Session;

/**
 * One pass of a rebuild over the entity types whose tokens are behind the rules.
 *
 * <p>It notes the outdated sets of rules, with their stamps, before the walk sets out. When the walk's matching is done,
 * a set whose stamp is unchanged has made no token since, so none of its tokens is left and it is forgotten. A set that
 * a lagging replica or a batch in flight did use stays, and calls for another pass.
 */
final class Sweep {
    private static final String TYPES = "sweep.types";
    private static final String STAMPS = "sweep.stamps";
    private static final String LAST_VERSION = "sweep.version.";
    private static final String CHANGED_RULES = "changedRules";

    private final Chunk chunk;
    private final Checkpoint checkpoint;
    private final Session session;

    Sweep(Chunk chunk) {
        this.chunk = chunk;
        this.checkpoint = chunk.checkpoint();
        this.session = chunk.change().session();
    }

    /** Returns the types that are behind, of those that the task is for. */
    List<String> begin() {
        List<String> wanted = chunk.list(EntityWalk.TYPE);
        List<StaleTokens> stale = StaleTokens.of(chunk.tenant(), session).stream()
                .filter(found -> wanted.isEmpty() || wanted.contains(found.type()))
                .toList();
        Set<String> rules = new TreeSet<>();
        chunk.state().path(CHANGED_RULES).forEach(uri -> rules.add(uri.asText()));
        for (StaleTokens type : stale) {
            checkpoint.set(LAST_VERSION + type.type(), type.lastVersion());
            rules.addAll(type.changedRules());
        }
        rules.forEach(chunk.state().putArray(CHANGED_RULES)::add);
        List<String> types = stale.stream().map(StaleTokens::type).toList();
        checkpoint.set(TYPES, String.join("/", types));
        checkpoint.set(
                STAMPS,
                stale.stream()
                        .flatMap(type -> type.bases().stream())
                        .map(basis -> Long.toString(basis.stamp()))
                        .collect(Collectors.joining(",")));
        return types;
    }

    /** Those of a type that this pass is for. */
    List<Census.Entry> covered(List<Census.Entry> entries) {
        List<String> types = List.of(checkpoint.text(TYPES).orElse("").split("/", -1));
        return entries.stream().filter(entry -> types.contains(entry.type())).toList();
    }

    /** By type, the entities that may have been matched under outdated rules. */
    Map<String, Set<ObjectId>> behind(List<Census.Entry> entries) {
        Map<String, Set<ObjectId>> byType = EntityWalk.byType(covered(entries));
        byType.replaceAll(
                (type, ids) -> session.census().matchedBefore(checkpoint.number(LAST_VERSION + type) + 1, ids));
        return byType;
    }

    /** Every entity that was behind has been matched again. */
    void end() {
        session.tokenBases()
                .forget(Chunk.items(checkpoint.text(STAMPS).orElse("")).stream()
                        .mapToLong(Long::parseLong)
                        .toArray());
    }
}
