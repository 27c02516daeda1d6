package kindred.pipeline.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.Merge;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import kindred.pipeline.Tenant;
import kindred.pipeline.Transactions;
import kindred.store.MatchCounts;
import kindred.store.Pair;

/** What each rule yields, and how the potential matches are scored. Totals are exact; their parts come from a sample. */
public final class MatchStatistics {
    /** Merges and potential matches that a steward made are counted under this name, in place of a rule. */
    private static final String MANUAL = "manual";

    private static final String CROSSWALKS = "crosswalks";
    public static final int BARS = 10;

    /** Some of {@code total} things, drawn evenly. */
    public record Sample<T>(List<T> items, long total) {
        public boolean complete() {
            return items.size() == total;
        }

        /** The estimated number of all items that have each key, of which one item may have several. */
        public <K> Map<K, Long> count(Function<T, Stream<K>> keys) {
            Map<K, Long> counts = new HashMap<>();
            items.stream().flatMap(keys).forEach(key -> counts.merge(key, 1L, Long::sum));
            counts.replaceAll((key, count) -> Math.round((double) count * total / items.size()));
            return counts;
        }
    }

    public record Report(Sample<Pair> pairs, Sample<Merge> merges) {
        public Map<String, Long> pairsByRule() {
            return pairs.count(pair -> pair.rules().stream().map(RuleScore::uri));
        }

        public Map<String, Long> mergesByRule() {
            return merges.count(merge -> switch (merge.reason()) {
                case BY_HAND -> Stream.of(MANUAL);
                case BY_CROSSWALKS -> Stream.of(CROSSWALKS);
                case BY_RULES, ON_THE_FLY -> merge.rules().stream().map(RuleScore::uri);
            });
        }

        /** By bar of ten points; the last also has all scores above 100. */
        public Map<Integer, Long> scores() {
            return pairs.count(pair -> Stream.of(bar(pair.score() / 10)));
        }

        /** By tenth, for the pairs that a scored rule holds. */
        public Map<Integer, Long> relevances() {
            return pairs.count(pair -> pair.relevance().stream().mapToObj(relevance -> bar(relevance * BARS)));
        }

        private static int bar(double position) {
            return Math.min(BARS - 1, (int) position);
        }
    }

    private final Transactions transactions;

    public MatchStatistics(Transactions transactions) {
        this.transactions = transactions;
    }

    /** {@code type} is a bare name, or empty for all types. About {@code sample} pairs and as many merges are read. */
    public Report of(Tenant tenant, String type, int sample) {
        return transactions.read(tenant, session -> {
            MatchCounts counts = session.matchCounts();
            long pairs = counts.pairs(type);
            long merges = counts.merges(type);
            List<ObjectId> losers = counts.someLosers(type, share(sample, merges));
            Map<ObjectId, Entity> holders = session.entities().holding(losers);
            List<Merge> lost = losers.stream()
                    .flatMap(loser -> Stream.ofNullable(holders.get(loser))
                            .flatMap(holder -> holder.contributors().stream())
                            .filter(contributor -> contributor.id().equals(loser)))
                    .flatMap(contributor -> Stream.ofNullable(contributor.merge()))
                    .toList();
            return new Report(
                    new Sample<>(counts.somePairs(type, share(sample, pairs)), pairs), new Sample<>(lost, merges));
        });
    }

    private static double share(int sample, long total) {
        return total <= sample ? 1 : (double) sample / total;
    }
}
