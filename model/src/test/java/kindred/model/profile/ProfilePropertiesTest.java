package kindred.model.profile;

import static kindred.model.Shop.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.Shop;
import kindred.model.entity.Entity;
import kindred.model.entity.MergeReason;
import kindred.model.record.Attributes;
import kindred.model.record.SourceRecord;
import kindred.model.record.Value;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ProfilePropertiesTest {
    private static final List<String> STRATEGIES = List.of(
            "'LUD'",
            "'OldestValue'",
            "'Frequency'",
            "'Aggregation'",
            "'SRC_SYS'",
            "'SRC_SYS','sourcesUriOrder':['ERP'],'fallbackStrategies':[{'survivorshipStrategy':'Frequency'}]",
            "'MinValue'",
            "'ValueBasedPriority','valuesPriorityOrder':[2,1]",
            "'LUD','sourcesForOv':['CRM','Bank']",
            "'OtherAttributeWinnerCrosswalk','primaryAttributeUri':'P/Nickname'",
            "'OldestValue','filter':{'equals':[{'uri':'P/Nickname','value':1}]}");

    @Property(seed = "1", tries = 300)
    void theOrderOfLoadingAndMergingChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Profiles profiles = profiles(random);
        List<SourceRecord> records = records(random, 2 + random.nextInt(5));
        Profile first = profiles.of(Shop.entity("Person", 1, records), List.of(), NOW);

        Collections.shuffle(records, random);
        Entity reordered = Shop.entity("Person", 50, records);

        assertThat(profiles.of(reordered, List.of(), NOW).attributes()).isEqualTo(first.attributes());
        for (String name : first.attributes().keySet()) {
            assertThat(profiles.of(reordered, List.of(), NOW, Set.of(name)).attributes())
                    .isEqualTo(Map.of(name, first.attributes().get(name)));
        }
    }

    @Property(seed = "2", tries = 300)
    void everySuppliedValueShowsWithItsRecord(@ForAll long seed) {
        Random random = new Random(seed);
        List<SourceRecord> records = records(random, 1 + random.nextInt(5));
        Profile profile = profiles(random).of(Shop.entity("Person", 1, records), List.of(), NOW);
        for (SourceRecord record : records) {
            assertThat(shows(profile.attributes(), record.attributes(), record)).isTrue();
        }
    }

    @Property(seed = "3", tries = 300)
    void aLoneRecordIsJudgedAsItWouldBeBesideAnEmptyOne(@ForAll long seed) {
        Random random = new Random(seed);
        Profiles profiles = profiles(random);
        SourceRecord record = records(random, 1).get(0);
        assertThat(profiles.of(Shop.entity(record), List.of(), NOW).attributes())
                .isEqualTo(profiles.of(Shop.entity(record, Shop.record("Web:x", 1, "")), List.of(), NOW)
                        .attributes());
    }

    @Property(seed = "4", tries = 300)
    void theShortWayForUncontestedValuesEndsWhereTheFullJudgementDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Profiles profiles = profiles(random);
        Entity entity = records(random, 1 + random.nextInt(3)).stream()
                .map(Shop::entity)
                .reduce((winner, loser) -> winner.absorb(loser, winner.updated(), MergeReason.BY_RULES, List.of(), 1))
                .orElseThrow();
        assertThat(profiles.of(entity, List.of(), NOW).attributes())
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*reason")
                .isEqualTo(profiles.explaining().of(entity, List.of(), NOW).attributes());
    }

    private static boolean shows(Map<String, List<ProfileValue>> pooled, Attributes supplied, SourceRecord record) {
        return supplied.byName().entrySet().stream()
                .allMatch(entry -> entry.getValue().stream()
                        .allMatch(value -> pooled.getOrDefault(entry.getKey(), List.of()).stream()
                                .filter(shown -> shown.suppliers().contains(record))
                                .anyMatch(shown -> value instanceof Value.Nested nested
                                        ? shows(((ProfileValue.Nested) shown).attributes(), nested.attributes(), record)
                                        : ((ProfileValue.Simple) shown).text().equals(((Value.Simple) value).text()))));
    }

    private static Profiles profiles(Random random) {
        return SurvivorshipTest.profiles(
                "",
                Shop.mapping(Stream.of("Name", "Phone", "Phone/attributes/Rank")
                        .map(name -> "{'attribute':'P/" + name + "','comparisonAttributeUri':'P/Phone/attributes/Rank',"
                                + "'survivorshipStrategy':" + pick(random, STRATEGIES) + "}")
                        .collect(Collectors.joining(","))));
    }

    /** Few values and few dates, so that ties are the rule. */
    private static List<SourceRecord> records(Random random, int count) {
        Supplier<String> values = () -> pick(
                random,
                List.of(
                        "null",
                        "1",
                        "1",
                        "2",
                        "3",
                        "[2,1]",
                        "{'value':1,'ignored':true}",
                        "[3,{'value':2,'pin':true}]"));
        Supplier<String> phone =
                () -> "{'value':{'Number':%s,'Type':%s,'Rank':%s}}".formatted(values.get(), values.get(), values.get());
        List<SourceRecord> records = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            SourceRecord record = Shop.record(
                    pick(random, List.of("CRM:", "ERP:", "Bank:")) + i,
                    random.nextInt(2),
                    "'Name':%s,'Nickname':%s,'Phone':[%s,%s]"
                            .formatted(
                                    values.get(),
                                    values.get(),
                                    phone.get(),
                                    random.nextBoolean() ? phone.get() : "null"));
            records.add(Shop.dated(record, random.nextInt(2), null, random.nextInt(8) == 0 ? NOW : null));
        }
        return records;
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
