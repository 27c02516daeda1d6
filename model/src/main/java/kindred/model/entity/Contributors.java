package kindred.model.entity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An entity's contributors as the tree of its merges. */
public final class Contributors {
    /** The order in which ids survive. */
    private static final Comparator<Contributor> OLDEST_FIRST = Comparator.<Contributor>comparingLong(
                    contributor -> contributor.created().time())
            .thenComparing(Contributor::id);

    private final Map<ObjectId, Contributor> byId = new LinkedHashMap<>();

    public Contributors(Entity entity) {
        entity.contributors().forEach(contributor -> byId.put(contributor.id(), contributor));
    }

    /** Those that hang directly under this one, in the order in which they merged. */
    public List<Contributor> children(ObjectId parent) {
        return byId.values().stream()
                .filter(contributor -> parent.equals(parent(contributor.id())))
                .sorted(Comparator.comparingLong(contributor ->
                        requireNonNull(contributor.merge()).stamp().time()))
                .toList();
    }

    /** The contributor and all that have merged into it. */
    public Set<ObjectId> subtree(ObjectId top) {
        return byId.keySet().stream()
                .filter(id -> lineage(id).anyMatch(top::equals))
                .collect(Collectors.toSet());
    }

    /**
     * Makes a tree of some of the contributors, top first. The top is the one that the others descend from, or else the
     * oldest. A contributor whose parent is not among them attaches to its nearest ancestor that is, or to the top.
     */
    public List<Contributor> only(Set<ObjectId> part) {
        List<Contributor> members = byId.values().stream()
                .filter(contributor -> part.contains(contributor.id()))
                .toList();
        Contributor top = members.stream()
                .filter(candidate -> part.stream().allMatch(id -> lineage(id).anyMatch(candidate.id()::equals)))
                .findFirst()
                .orElseGet(() -> Collections.min(members, OLDEST_FIRST));
        List<Contributor> tree =
                new ArrayList<>(List.of(new Contributor(top.id(), top.created(), top.records(), null)));
        for (Contributor member : members) {
            if (!member.id().equals(top.id())) {
                ObjectId parent = lineage(member.id())
                        .skip(1)
                        .filter(part::contains)
                        .findFirst()
                        .orElse(top.id());
                tree.add(new Contributor(
                        member.id(),
                        member.created(),
                        member.records(),
                        requireNonNull(member.merge()).under(parent)));
            }
        }
        return List.copyOf(tree);
    }

    /** The contributor, its parent, and so on up to the root. */
    private Stream<ObjectId> lineage(ObjectId id) {
        Stream.Builder<ObjectId> lineage = Stream.builder();
        for (ObjectId next = id; next != null; next = parent(next)) {
            lineage.add(next);
        }
        return lineage.build();
    }

    private @Nullable ObjectId parent(ObjectId id) {
        Merge merge = requireNonNull(byId.get(id)).merge();
        return merge == null ? null : merge.into();
    }
}
