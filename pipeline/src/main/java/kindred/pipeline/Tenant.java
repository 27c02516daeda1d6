package kindred.pipeline;

import java.util.List;
import kindred.engine.RuleBook;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.EntityType;
import kindred.model.config.ReferenceAttribute;
import kindred.model.entity.EntityLimits;
import kindred.model.filter.Subjects;
import kindred.model.input.EntityParser;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Profiles;
import kindred.model.tenant.MatchStrategy;
import kindred.model.tenant.TenantSettings;
import kindred.model.wire.EntityWriter;

/** A tenant under one version of its configuration. Keep an instance for as long as that lasts: it caches plans. */
public record Tenant(
        String id,
        String schema,
        TenantSettings settings,
        long configurationVersion,
        BusinessConfiguration configuration,
        Lookups lookups,
        RuleBook rules,
        Profiles profiles) {

    public Tenant(
            String id,
            String schema,
            TenantSettings settings,
            long configurationVersion,
            BusinessConfiguration configuration,
            Lookups lookups,
            RuleBook rules) {
        this(
                id,
                schema,
                settings,
                configurationVersion,
                configuration,
                lookups,
                rules,
                new Profiles(configuration, lookups));
    }

    public EntityLimits limits() {
        return new EntityLimits(settings.limits());
    }

    public EntityWriter writer() {
        return new EntityWriter(configuration, lookups, profiles);
    }

    public Subjects subjects() {
        return new Subjects(configuration, lookups, profiles);
    }

    public EntityParser parser() {
        return new EntityParser(configuration, lookups, settings.limits());
    }

    public int collisionLimit() {
        return settings.matching().tokenCollisionsLimit();
    }

    /** The reference attributes of a type; none if the configuration no longer has it. */
    public List<ReferenceAttribute> references(String type) {
        return configuration.findEntityType(type).map(EntityType::references).orElse(List.of());
    }

    public boolean isA(String type, String ancestor) {
        return configuration
                .findEntityType(type)
                .filter(found -> found.isA(ancestor))
                .isPresent();
    }

    public boolean mergesOnTheFly(String type) {
        MatchStrategy strategy = settings.matching().strategy();
        return strategy.matchesOnWrite()
                && configuration
                        .findEntityType(type)
                        .map(EntityType::matchBeforeCreate)
                        .orElse(strategy == MatchStrategy.INCREMENTAL);
    }
}
