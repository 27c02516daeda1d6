package kindred.pipeline.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.model.entity.ObjectId;
import kindred.model.filter.FieldValue;
import kindred.model.filter.Filter;
import kindred.model.filter.ValueRank;
import kindred.model.profile.Profile;
import kindred.pipeline.read.RelationReads;
import kindred.pipeline.search.Corpus.Loaded;
import kindred.pipeline.steward.Deletion;
import kindred.pipeline.testing.Bench;
import kindred.pipeline.testing.Model;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Whatever has been written, and whichever way a search takes, it finds what the filter finds in memory. */
class IndexEqualsMemoryTest {
    private static final ObjectId START = new ObjectId(0);

    @Property(seed = "8301", tries = 2, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void afterRandomWrites(@ForAll long seed) {
        RandomSearches random = new RandomSearches(seed);
        Bench bench = new Bench(new Model()
                .automatic("Email", "{'exact':[@Email]}")
                .suspect("Phone", "{'exact':[@Phone]}")
                .group(Model.PERSON, "Tax", """
                        'type':'relevance_based','rule':{'exact':[@TaxId],
                        'actionThresholds':[{'type':'potential_match','threshold':'0.5-1.0','label':'Close'}]}""")
                .attribute("Size", "Number")
                .attribute("Born", "Date")
                .with(Model.PERSON, "'dataLabelPattern':'{First} {Last}'"));
        int telling = 0;
        for (int round = 0; round < 3; round++) {
            write(bench, random);
            List<ObjectId> ids = bench.read(session -> session.search().objects(START, 10_000));
            long now = bench.transactions.now();
            List<Loaded<Profile>> entities =
                    bench.read(session -> new Corpus.OfEntities(bench.tenant(), session, now).load(ids, true));
            List<Loaded<RelationReads.Linked>> relations =
                    bench.read(session -> new Corpus.OfRelations(bench.tenant(), session, now).load(ids, true));
            assertThat(entities)
                    .anyMatch(entity -> !entity.subject()
                            .values("relevanceScores.relevance")
                            .isEmpty());
            for (int i = 0; i < 60; i++) {
                String text = random.filter(random.below(4), ids);
                SearchQuery query = new SearchQuery(
                        Filter.parse(text), random.below(2) == 0, random.any(List.of(Activeness.values())));
                int found = compare(bench, random, query, text, entities);
                telling += found > 0 && found < entities.size() / 2 ? 1 : 0;
                assertThat(new RelationSearch(bench, bench.transactions).scan(bench.tenant(), query, START, 10_000))
                        .as("%s", text)
                        .extracting(linked -> linked.relation().id())
                        .isEqualTo(ids(select(relations, query)));
            }
        }
        assertThat(telling).as("filters that select some entities").isGreaterThan(40);
    }

    private static void write(Bench bench, RandomSearches random) {
        for (int batch = 0; batch < 2; batch++) {
            bench.post(IntStream.range(0, 25)
                    .mapToObj(i -> "k" + random.below(120))
                    .distinct()
                    .map(random::person)
                    .toList());
            new SearchIndexer(bench, bench.transactions).step(bench.tenant());
            // The next ids lie in another block.
            bench.sql("SELECT setval('{t}.object_id', nextval('{t}.object_id') + 8100)");
            bench.settle();
        }
        for (int i = 0; i < 8; i++) {
            String one = "k" + random.below(120);
            String other = "k" + random.below(120);
            if (bench.find(one).isPresent()
                    && bench.find(other).isPresent()
                    && !bench.id(one).equals(bench.id(other))) {
                if (i % 3 == 0) {
                    new Deletion(bench.transactions).delete(bench.tenant(), "steward", bench.id(one));
                } else {
                    bench.notAMatch(one, other);
                }
            }
        }
        bench.settle();
    }

    private static int compare(
            Bench bench, RandomSearches random, SearchQuery query, String text, List<Loaded<Profile>> all) {
        Search.Thresholds thresholds = random.any(
                List.of(Search.Thresholds.USUAL, new Search.Thresholds(3, 8), new Search.Thresholds(4_000, 8)));
        Duration minute = Duration.ofMinutes(1);
        EntitySearch search =
                new EntitySearch(new Searches(bench, bench.transactions, minute, 10_000, minute, thresholds));
        List<Loaded<Profile>> hits = select(all, query);
        String property = random.any(RandomSearches.SORTS);
        Paging paging = new Paging(
                random.below(3) == 0 ? null : property, random.below(2) == 0, random.below(6), 1 + random.below(20));
        String what = text + " " + query + " " + paging + " " + property + " " + thresholds;
        Comparator<ValueRank> order = ValueRank.order(paging.descending());
        Function<Loaded<Profile>, ValueRank> rank = hit -> paging.sort() == null
                ? null
                : own(hit, query, property).stream()
                        .map(ValueRank::of)
                        .min(order)
                        .orElse(null);

        assertThat(search.total(bench.tenant(), query)).as("%s", what).isEqualTo(hits.size());
        assertThat(search.page(bench.tenant(), query, paging))
                .as("%s", what)
                .extracting(profile -> profile.entity().id())
                .isEqualTo(ids(hits.stream()
                        .sorted(Comparator.comparing(rank, Comparator.nullsLast(order)))
                        .skip(paging.offset())
                        .limit(paging.max())
                        .toList()));
        assertThat(search.facets(bench.tenant(), query, List.of(new Facet(property, 0, 1_000)))
                        .get(property))
                .as("%s", what)
                .isEqualTo(hits.stream()
                        .flatMap(hit -> own(hit, query, property).stream()
                                .map(FieldValue::text)
                                .distinct())
                        .collect(Collectors.groupingBy(value -> value, Collectors.counting())));
        return hits.size();
    }

    private static List<FieldValue> own(Loaded<?> hit, SearchQuery query, String property) {
        return property.equals("attributes.Address")
                ? List.of()
                : hit.subject().ovOnly(query.byOv()).values(property).stream()
                        .filter(value -> !value.alias())
                        .toList();
    }

    private static <T> List<Loaded<T>> select(List<Loaded<T>> all, SearchQuery query) {
        return all.stream()
                .filter(one -> query.activeness().admits(one.active())
                        && query.filter().test(one.subject().ovOnly(query.byOv())))
                .toList();
    }

    private static <T> List<ObjectId> ids(List<Loaded<T>> objects) {
        return objects.stream().map(Loaded::id).toList();
    }
}
