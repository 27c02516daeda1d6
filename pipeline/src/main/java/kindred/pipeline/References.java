package kindred.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.engine.TypeRules;
import kindred.model.config.ReferenceAttribute;
import kindred.model.config.SurvivorshipMapping;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.store.AsOf;
import kindred.store.Relations.Side;
import kindred.store.Session;
import kindred.store.Timeline;
import org.jspecify.annotations.Nullable;

/** Finds the relations and entities behind reference attributes, for many owners in a fixed number of statements. */
public final class References {
    /** An entity version, and the moment as of which its references are wanted. */
    public record Owner(Entity entity, long moment) {}

    private final Tenant tenant;
    private final Session session;
    private final Predicate<String> wanted;

    public References(Tenant tenant, Session session) {
        this(tenant, session, attribute -> true);
    }

    /** Finds only the references that the rules' attributes are, or take their operational values from. */
    public References(Tenant tenant, Session session, TypeRules rules) {
        this(
                tenant,
                session,
                attribute ->
                        rules.attributeNames().contains(attribute) || governsOthers(tenant, rules.type(), attribute));
    }

    private References(Tenant tenant, Session session, Predicate<String> wantedAttributes) {
        this.tenant = tenant;
        this.session = session;
        this.wanted = wantedAttributes;
    }

    public static Side ownerSide(ReferenceAttribute reference) {
        return reference.ownerIsStart() ? Side.START : Side.END;
    }

    /** The references of each entity as they stand, in the entities' order. */
    public List<List<Reference>> of(List<Entity> entities) {
        return find(null, entities.stream().map(entity -> new Owner(entity, 0)).toList());
    }

    /** The references that each owner had at its moment, in the owners' order. */
    public List<List<Reference>> asOf(Timeline timeline, List<Owner> owners) {
        return find(timeline, owners);
    }

    private record Link(int owner, ReferenceAttribute attribute, Relation relation, AsOf target) {}

    private List<List<Reference>> find(@Nullable Timeline timeline, List<Owner> owners) {
        List<Link> links = new ArrayList<>();
        for (Side side : Side.values()) {
            addLinks(timeline, side, owners, links);
        }
        if (links.isEmpty()) {
            return Collections.nCopies(owners.size(), List.of());
        }
        links.sort(Comparator.comparing(link -> link.relation.id()));
        Function<AsOf, Optional<Entity>> targets =
                targets(timeline, links.stream().map(Link::target).collect(Collectors.toSet()));
        List<List<Reference>> found = Stream.<List<Reference>>generate(ArrayList::new)
                .limit(owners.size())
                .toList();
        for (Link link : links) {
            targets.apply(link.target)
                    .filter(target -> tenant.isA(target.type(), link.attribute.targetType()))
                    .ifPresent(target ->
                            found.get(link.owner).add(new Reference(link.attribute.name(), link.relation, target)));
        }
        return found;
    }

    private void addLinks(@Nullable Timeline timeline, Side side, List<Owner> owners, List<Link> links) {
        Map<String, List<ReferenceAttribute>> byType = new HashMap<>();
        Set<AsOf> contributors = new HashSet<>();
        for (Owner owner : owners) {
            if (!byType.computeIfAbsent(owner.entity.type(), type -> attributes(type, side))
                    .isEmpty()) {
                owner.entity.contributorIds().forEach(id -> contributors.add(new AsOf(id, owner.moment)));
            }
        }
        if (contributors.isEmpty()) {
            return;
        }
        Set<String> types = byType.values().stream()
                .flatMap(List::stream)
                .map(ReferenceAttribute::relationType)
                .collect(Collectors.toSet());
        Map<AsOf, List<Relation>> relations = timeline != null
                ? session.relations().from(side, timeline, contributors, types)
                : session.relations().from(side, ids(contributors), types).stream()
                        .collect(Collectors.groupingBy(relation -> new AsOf(side.of(relation), 0)));
        for (int i = 0; i < owners.size(); i++) {
            Owner owner = owners.get(i);
            for (ObjectId contributor : owner.entity.contributorIds()) {
                for (Relation relation : relations.getOrDefault(new AsOf(contributor, owner.moment), List.of())) {
                    for (ReferenceAttribute attribute : requireNonNull(byType.get(owner.entity.type()))) {
                        if (attribute.relationType().equals(relation.type())) {
                            links.add(new Link(
                                    i,
                                    attribute,
                                    relation,
                                    new AsOf(side.opposite().of(relation), owner.moment)));
                        }
                    }
                }
            }
        }
    }

    private List<ReferenceAttribute> attributes(String type, Side side) {
        return tenant.references(type).stream()
                .filter(reference -> ownerSide(reference) == side && wanted.test(reference.name()))
                .toList();
    }

    private Function<AsOf, Optional<Entity>> targets(@Nullable Timeline timeline, Set<AsOf> ends) {
        if (timeline != null) {
            Map<AsOf, Entity> then = session.history().at(timeline, ends);
            return end -> Optional.ofNullable(then.get(end));
        }
        Map<ObjectId, Entity> now = session.entities().holding(ids(ends));
        return end -> Optional.ofNullable(now.get(end.contributor()));
    }

    private static boolean governsOthers(Tenant tenant, String type, String attribute) {
        return tenant.configuration().entityType(type).survivorshipGroups().get(0).mappings().values().stream()
                .flatMap(List::stream)
                .anyMatch(mapping -> consults(mapping, attribute));
    }

    private static boolean consults(SurvivorshipMapping mapping, String attribute) {
        return Stream.concat(Stream.of(mapping.primary()), mapping.filter().keySet().stream())
                        .anyMatch(path -> path.indexOf(attribute) == 0)
                || mapping.fallbacks().stream().anyMatch(fallback -> consults(fallback, attribute));
    }

    private static List<ObjectId> ids(Set<AsOf> contributors) {
        return contributors.stream().map(AsOf::contributor).toList();
    }
}
