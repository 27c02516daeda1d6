package kindred.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kindred.config.dictionary.UploadedDictionaries;
import kindred.config.lookup.LookupTables;
import kindred.engine.RuleBook;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.ConfigurationParser;
import kindred.model.error.Problem;
import kindred.model.error.Problems;
import kindred.model.lookup.Lookups;
import kindred.model.rule.MatchGroup;
import kindred.tenants.Tenant;
import kindred.tokenizers.MatchClasses;

/** Compiles a document with its tenant's present settings, lookups and dictionaries. */
@Singleton
final class RuleCompiler {
    private final LookupTables lookupTables;
    private final UploadedDictionaries dictionaries;
    private final MatchClasses classes;

    RuleCompiler(LookupTables lookupTables, UploadedDictionaries dictionaries, MatchClasses classes) {
        this.lookupTables = lookupTables;
        this.dictionaries = dictionaries;
        this.classes = classes;
    }

    /** Never refuses: a group with an error is inactive, and the rest of the tenant works. */
    ActiveTenant compile(Tenant tenant, long version, ObjectNode document, Set<String> bypassed, Problems problems) {
        BusinessConfiguration configuration =
                document.isEmpty() ? BusinessConfiguration.EMPTY : ConfigurationParser.parse(document, problems);
        Set<String> skipped = new HashSet<>(bypassed);
        skipped.addAll(partlyRead(configuration, problems.errors()));
        Lookups lookups = lookupTables.of(tenant);
        RuleBook rules = RuleBook.compile(
                configuration, tenant.settings().matching(), lookups, dictionaries.of(tenant), classes, problems);
        return new ActiveTenant(
                tenant.id(),
                tenant.schema(),
                tenant.settings(),
                version,
                configuration,
                lookups,
                rules.withBypassed(skipped));
    }

    /** The parser leaves out what it cannot read, and a rule without one of its conditions would merge too much. */
    private static List<String> partlyRead(BusinessConfiguration configuration, List<Problem> errors) {
        return configuration.entityTypes().values().stream()
                .flatMap(type -> type.matchGroups().stream())
                .filter(group -> errors.stream().anyMatch(error -> error.path().startsWith(group.path())))
                .map(MatchGroup::uri)
                .toList();
    }
}
