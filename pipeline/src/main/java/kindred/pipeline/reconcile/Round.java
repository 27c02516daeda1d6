package kindred.pipeline.reconcile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.profile.Profile;
import kindred.model.work.Parallel;
import kindred.pipeline.Item;
import kindred.pipeline.Loader;
import kindred.pipeline.Tenant;
import kindred.pipeline.read.CandidateSearch;

/** Answers a few queries together, so that they share each trip to the database. */
final class Round {
    /** Bounds the candidates that are in memory at once. */
    private static final int PROBES_AT_ONCE = 20;

    private record Lookup(Hearing hearing, Profile probe) {}

    private final Goldens goldens;
    private final Loader loader;
    private final Shortlists shortlists;
    private final long now;

    Round(Goldens goldens, Loader loader, Shortlists shortlists, long now) {
        this.goldens = goldens;
        this.loader = loader;
        this.shortlists = shortlists;
        this.now = now;
    }

    List<Item<List<Candidate>>> answer(List<Item<Inquiry>> inquiries) {
        Map<String, ObjectId> ids = goldens.resolve(
                loader.session(),
                Item.accepted(inquiries).stream().flatMap(Inquiry::ids).toList());
        List<Item<Map.Entry<Inquiry, Supplier<List<ObjectId>>>>> searches = inquiries.stream()
                .map(item -> item.then(inquiry -> Map.entry(inquiry, shortlists.of(inquiry))))
                .toList();
        List<Item<Map.Entry<Inquiry, List<ObjectId>>>> listed = Parallel.mapCostly(
                searches,
                item -> item.then(search -> Map.entry(
                        search.getKey(),
                        Stream.concat(
                                        search.getKey()
                                                .ids()
                                                .filter(ids::containsKey)
                                                .map(ids::get),
                                        search.getValue().get().stream())
                                .toList())));
        Map<ObjectId, Golden> loaded = goldens.load(
                loader,
                Item.accepted(listed).stream()
                        .flatMap(entry -> entry.getValue().stream())
                        .collect(Collectors.toSet()));
        List<Item<Hearing>> hearings = listed.stream()
                .map(item -> item.then(entry -> new Hearing(
                        goldens.tenant(),
                        loader,
                        entry.getKey(),
                        entry.getValue().stream()
                                .filter(loaded::containsKey)
                                .map(loaded::get)
                                .toList())))
                .toList();
        searchTokens(Item.accepted(hearings));
        Comparisons comparisons = new Comparisons(goldens.tenant(), loader);
        return hearings.stream()
                .map(item ->
                        item.then(hearing -> Scores.of(hearing, new Agreement(hearing.inquiry(), ids, comparisons))))
                .toList();
    }

    /** Adds the entities that the rules themselves lead to. */
    private void searchTokens(List<Hearing> hearings) {
        Map<String, List<Lookup>> byType = new LinkedHashMap<>();
        for (Hearing hearing : hearings) {
            hearing.probes()
                    .forEach((type, probes) ->
                            probes.forEach(probe -> byType.computeIfAbsent(type, absent -> new ArrayList<>())
                                    .add(new Lookup(hearing, probe))));
        }
        Tenant tenant = goldens.tenant();
        byType.forEach((type, lookups) -> {
            CandidateSearch search = new CandidateSearch(
                    tenant, loader.session(), tenant.rules().forType(type).external(Set.of()), now);
            for (int from = 0; from < lookups.size(); from += PROBES_AT_ONCE) {
                searchTokens(search, lookups.subList(from, Math.min(lookups.size(), from + PROBES_AT_ONCE)));
            }
        });
    }

    private void searchTokens(CandidateSearch search, List<Lookup> lookups) {
        List<CandidateSearch.Findings> findings =
                search.find(lookups.stream().map(Lookup::probe).toList());
        List<List<Entity>> news = new ArrayList<>();
        for (int i = 0; i < lookups.size(); i++) {
            Hearing hearing = lookups.get(i).hearing;
            hearing.found(findings.get(i));
            news.add(findings.get(i).candidates().stream()
                    .filter(found -> found.entity().activeAt(now) && !hearing.knows(found.entity()))
                    .sorted(Comparator.comparing((CandidateSearch.Candidate found) ->
                                    found.verdict().outcome())
                            .thenComparingDouble(found -> -found.verdict().totalScore()))
                    .map(CandidateSearch.Candidate::entity)
                    // One more than is shown, so that a second entity which passes is always seen.
                    .limit(hearing.inquiry().limit() + 1L)
                    .toList());
        }
        Map<ObjectId, Golden> loaded =
                goldens.of(loader, news.stream().flatMap(List::stream).toList());
        for (int i = 0; i < lookups.size(); i++) {
            news.get(i).stream()
                    .map(entity -> requireNonNull(loaded.get(entity.id())))
                    .forEach(lookups.get(i).hearing::hear);
        }
    }
}
