package kindred.learning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.engine.Evidence;
import kindred.engine.Inspection;
import kindred.engine.RuleBook;
import kindred.engine.TypeRules;
import kindred.model.config.BusinessConfiguration;
import kindred.model.config.ConfigurationParser;
import kindred.model.entity.Contributor;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.MergeReason;
import kindred.model.entity.ObjectId;
import kindred.model.entity.Period;
import kindred.model.entity.Stamp;
import kindred.model.error.Problems;
import kindred.model.lookup.Lookups;
import kindred.model.profile.Profile;
import kindred.model.profile.Profiles;
import kindred.model.record.Crosswalk;
import kindred.model.record.CrosswalkKey;
import kindred.model.record.SourceRecord;
import kindred.model.tenant.MatchingSettings;
import kindred.tokenizers.MatchClasses;
import org.jspecify.annotations.Nullable;

/** A table seen through a configuration: each row is the one record of an entity. */
final class Rows {
    static final Stamp STAMP = new Stamp("dedupe", 0);

    private final Table table;
    private final ColumnMapping mapping;
    private final TypeRules rules;
    private final Profiles profiles;
    private final List<String> warnings = new ArrayList<>();

    Rows(Table table, ObjectNode document, @Nullable String typeName) {
        Problems problems = new Problems();
        BusinessConfiguration configuration = ConfigurationParser.parse(document, problems);
        RuleBook book = RuleBook.compile(
                configuration,
                MatchingSettings.DEFAULTS,
                Lookups.NONE,
                Dictionaries.BUILT_IN,
                MatchClasses.builtIn(),
                problems);
        problems.refuseOnError("The configuration");
        problems.warnings().forEach(warning -> warnings.add(warning.path() + ": " + warning.message()));
        this.table = table;
        this.mapping = ColumnMapping.choose(table.columns(), document, book, typeName);
        this.rules = book.forType(mapping.type());
        this.profiles = new Profiles(configuration, Lookups.NONE);
        rules.attributeNames().stream()
                .filter(name -> !mapping.supplies(name))
                .forEach(name -> warnings.add("The rules read the attribute " + name + ", which no column supplies"));
    }

    int size() {
        return table.size();
    }

    TypeRules rules() {
        return rules;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Gives a row's stored text, or null, for each of these simple top-level attributes. */
    IntFunction<@Nullable String[]> reader(List<String> attributes) {
        return mapping.reader(table, attributes);
    }

    /** The entity of these rows, which bears the number of the first. */
    Entity entity(int[] rows) {
        int first = rows[0];
        int size = rows.length;
        Merge merge =
                size == 1 ? null : new Merge(new ObjectId(first), STAMP, MergeReason.BY_RULES, List.of(), 0, 1, 1);
        List<Contributor> contributors = new ArrayList<>(size);
        for (int row : rows) {
            CrosswalkKey key = new CrosswalkKey(Learned.SOURCE, "", Integer.toString(row));
            Crosswalk crosswalk = new Crosswalk(key, null, true, 0, 0, 0, null, null);
            SourceRecord record = new SourceRecord(row, row, crosswalk, mapping.attributes(table, row));
            contributors.add(new Contributor(new ObjectId(row), STAMP, List.of(record), row == first ? null : merge));
        }
        return new Entity(mapping.type(), size, STAMP, contributors, List.of(), List.of(), Period.ALWAYS);
    }

    Profile profile(Entity entity) {
        return profiles.of(entity, List.of(), STAMP.time(), rules.attributeNames());
    }

    List<Evidence> evidence(Entity first, Entity second, List<String> groupUris) {
        Inspection one = rules.inspect(profile(first));
        Inspection other = rules.inspect(profile(second));
        return groupUris.stream()
                .flatMap(uri -> one.evaluate(rules.group(uri), other).stream())
                .map(evaluation -> evaluation.trace().evidence())
                .filter(evidence -> !evidence.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
