package kindred.model.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.ObjectType;
import kindred.model.config.SurvivorshipGroup;
import kindred.model.config.Uris;
import kindred.model.entity.Entity;
import kindred.model.entity.Reference;
import kindred.model.entity.Relation;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.lookup.Lookups;
import kindred.model.record.RelationEnd;
import kindred.model.record.SourceRecord;
import org.jspecify.annotations.Nullable;

/**
 * Pools the values of an entity's records and decides which are operational. The result depends on the records, never
 * on the order they were loaded or merged in. Thread-safe; keep an instance for as long as its configuration lasts.
 */
public final class Profiles {
    private final BusinessConfiguration configuration;
    private final Lookups lookups;
    private final Function<ObjectType, SurvivorshipGroup> chosen;
    private final boolean explains;
    private final Map<String, Plan> entityPlans = new ConcurrentHashMap<>();
    private final Map<String, Plan> relationPlans = new ConcurrentHashMap<>();

    /** Under each type's default survivorship group. */
    public Profiles(BusinessConfiguration configuration, Lookups lookups) {
        this(configuration, lookups, first(group -> true), false);
    }

    private Profiles(
            BusinessConfiguration configuration,
            Lookups lookups,
            Function<ObjectType, SurvivorshipGroup> chosen,
            boolean explains) {
        this.configuration = configuration;
        this.lookups = lookups;
        this.chosen = chosen;
        this.explains = explains;
    }

    /** Under the group with that name or URI, in the types that have one. Refuses a name that no type has. */
    public Profiles underGroup(String nameOrUri) {
        String name = Uris.name(nameOrUri);
        Set<String> known = groups().map(SurvivorshipGroup::name).collect(Collectors.toSet());
        if (!known.contains(name)) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, Spelling.unknown("survivorship group", name, known));
        }
        return new Profiles(configuration, lookups, first(group -> group.name().equals(name)), explains);
    }

    /**
     * Under each type's first group that lists one of the roles, or else under its default group; this very instance if
     * no group lists one. Case does not count, nor does a leading {@code ROLE_}.
     */
    public Profiles forRoles(Set<String> roles) {
        Predicate<SurvivorshipGroup> listed = group -> group.roles().stream()
                .anyMatch(name -> roles.stream()
                        .anyMatch(role -> name.equalsIgnoreCase(role) || name.equalsIgnoreCase("ROLE_" + role)));
        return roles.isEmpty() || groups().noneMatch(listed)
                ? this
                : new Profiles(configuration, lookups, first(listed), explains);
    }

    /** With a group that the configuration need not have, for the entities of one type. */
    public Profiles under(String entityType, SurvivorshipGroup group) {
        return new Profiles(
                configuration,
                lookups,
                type -> type instanceof EntityType && type.name().equals(entityType) ? group : chosen.apply(type),
                explains);
    }

    /** The same decisions, each with its {@link Reason}. */
    public Profiles explaining() {
        return new Profiles(configuration, lookups, chosen, true);
    }

    /** The same entity and references at the same time, judged by this instance. */
    public Profile again(Profile profile) {
        List<Reference> references = new ArrayList<>();
        for (List<ProfileValue> values : profile.attributes().values()) {
            for (ProfileValue value : values) {
                if (value instanceof ProfileValue.Nested nested) {
                    references.addAll(nested.references());
                }
            }
        }
        return of(profile.entity(), references, profile.now());
    }

    public Profile of(Entity entity, List<Reference> references, long now) {
        return profile(entity, references, now, name -> true);
    }

    /** Only the named top-level attributes, with the same values as in the whole profile. */
    public Profile of(Entity entity, List<Reference> references, long now, Set<String> topLevelNames) {
        return profile(entity, references, now, topLevelNames::contains);
    }

    /** A relation's pooled values by attribute name. */
    public Map<String, List<ProfileValue>> of(Relation relation, long now) {
        List<SourceRecord> records = relation.records();
        return values(relationPlan(relation.type()), records, records, null, now, name -> !RelationEnd.isFlag(name));
    }

    Map<String, List<ProfileValue>> ofRelation(String type, List<SourceRecord> records, long now, Set<String> names) {
        return values(relationPlan(type), records, records, null, now, names::contains);
    }

    private Profile profile(Entity entity, List<Reference> references, long now, Predicate<String> wanted) {
        List<SourceRecord> records = entity.records();
        EntityType type = configuration.entityTypes().get(entity.type());
        Plan plan = plan(entityPlans, type);
        ReferencePool pool = references.isEmpty() || type == null
                ? null
                : new ReferencePool(this, configuration, type, records, references, now);
        return new Profile(
                entity, values(plan, records, entity.contributors().get(0).records(), pool, now, wanted), now);
    }

    private Map<String, List<ProfileValue>> values(
            Plan plan,
            List<SourceRecord> records,
            List<SourceRecord> root,
            @Nullable ReferencePool references,
            long now,
            Predicate<String> wanted) {
        Map<String, List<ProfileValue>> values = new LinkedHashMap<>();
        Set<String> toJudge = new TreeSet<>();
        Uncontested uncontested = explains ? null : Uncontested.of(records, root, now);
        for (SourceRecord record : records) {
            for (String name : record.attributes().byName().keySet()) {
                if (wanted.test(name) && !values.containsKey(name) && !toJudge.contains(name)) {
                    List<ProfileValue> quick = uncontested == null ? null : uncontested.values(name, plan.child(name));
                    if (quick == null) {
                        toJudge.add(name);
                    } else {
                        values.put(name, quick);
                    }
                }
            }
        }
        if (references != null) {
            references.names().filter(wanted).forEach(toJudge::add);
        }
        if (!toJudge.isEmpty()) {
            List<SourceRecord> borrowed = references == null ? List.of() : references.borrowedRecords();
            Level level = new Level(
                    new Level.Context(configuration, lookups, new Suppliers(records, root, borrowed, now), explains),
                    plan,
                    references);
            for (String name : toJudge) {
                List<ProfileValue> judged = level.get(name);
                if (!judged.isEmpty()) {
                    values.put(name, judged);
                }
            }
        }
        return Collections.unmodifiableMap(values);
    }

    private Plan relationPlan(String type) {
        return plan(relationPlans, configuration.relationTypes().get(type));
    }

    private Plan plan(Map<String, Plan> plans, @Nullable ObjectType type) {
        if (type == null) {
            return Plan.UNDECLARED;
        }
        Plan known = plans.get(type.name());
        if (known != null) {
            return known;
        }
        return plans.computeIfAbsent(type.name(), name -> Plan.of(type, chosen.apply(type)));
    }

    private Stream<SurvivorshipGroup> groups() {
        return Stream.<ObjectType>concat(
                        configuration.entityTypes().values().stream(), configuration.relationTypes().values().stream())
                .flatMap(type -> type.survivorshipGroups().stream());
    }

    private static Function<ObjectType, SurvivorshipGroup> first(Predicate<SurvivorshipGroup> wanted) {
        return type -> type.survivorshipGroups().stream()
                .filter(wanted)
                .findFirst()
                .orElse(type.survivorshipGroups().get(0));
    }
}
