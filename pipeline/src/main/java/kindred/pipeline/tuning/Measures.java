package kindred.pipeline.tuning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import kindred.engine.MatchDocument;
import kindred.model.work.Parallel;

/** The numbers behind the analyses of one sample. */
final class Measures {
    private static final int ROWS_AT_ONCE = 128;

    final TypeSample sample;
    final Overlap candidates;
    final Overlap matches;

    /** An entry of each over-collisioned token, with the number of its holders. */
    final Map<Integer, Integer> crowded = new LinkedHashMap<>();

    private final Chains entries;
    private final int[][] phrases;
    private final int[][] matchCounts;
    private final BitSet crowdedEntities = new BitSet();
    private int compared;

    Measures(TypeSample sample) {
        this.sample = sample;
        this.entries = sample.tokens.entries;
        this.candidates = new Overlap(sample.groups.size());
        this.matches = new Overlap(sample.groups.size());
        this.phrases = new int[sample.projections.size()][sample.size()];
        this.matchCounts = new int[sample.projections.size()][sample.documents.size()];
    }

    void countTokens(Runnable proceed) {
        BitSet unusable = new BitSet();
        tokens().filter(first -> chain(first).count() > sample.collisionLimit()).forEach(first -> {
            chain(first).forEach(unusable::set);
            int[] measured = chain(first)
                    .filter(entry -> !sample.groupsOf(entry).isEmpty())
                    .toArray();
            IntStream.of(measured).map(entries::value).forEach(crowdedEntities::set);
            if (measured.length > 0) {
                crowded.put(measured[0], (int) chain(first).count());
            }
        });
        for (int entity = 1; entity <= sample.size(); entity++) {
            proceed.run();
            Map<Integer, BitSet> older = new HashMap<>();
            for (int own : sample.tokens.entriesOf(entity).toArray()) {
                BitSet groups = sample.groupsOf(own);
                count(phrases, entity - 1, groups);
                if (!unusable.get(own)) {
                    chain(own)
                            .skip(1)
                            .forEach(entry -> older.computeIfAbsent(entries.value(entry), other -> new BitSet())
                                    .or(groups));
                }
            }
            older.values().forEach(candidates::add);
        }
    }

    /** Compares each entity with all before it, whatever their tokens, for as long as it is told to go on. */
    void compare(BooleanSupplier goOn) {
        while (compared < sample.documents.size() && goOn.getAsBoolean()) {
            int end = Math.min(sample.documents.size(), compared + ROWS_AT_ONCE);
            Parallel.each(IntStream.range(compared, end).boxed().toList(), this::compareWithOlder);
            compared = end;
        }
    }

    int compared() {
        return compared;
    }

    int crowdedEntities() {
        return crowdedEntities.cardinality();
    }

    /** A number for each entity; for sharing, each token's holders; for entities per group, one for each group. */
    int[] series(Analysis analysis, int projection) {
        BitSet groups = sample.projections.get(projection).groups();
        return switch (analysis) {
            case PHRASES -> phrases[projection].clone();
            case MATCHES -> Arrays.copyOf(matchCounts[projection], compared);
            case SHARING ->
                tokens().map(first -> (int) chain(first)
                                .filter(entry -> sample.groupsOf(entry).intersects(groups))
                                .count())
                        .filter(holders -> holders > 0)
                        .toArray();
            case GROUPS_PER_ENTITY ->
                sample.applicable.stream()
                        .mapToInt(own -> (int) own.stream().filter(groups::get).count())
                        .toArray();
            case ENTITIES_PER_GROUP -> groups.stream().map(this::entitiesOf).toArray();
        };
    }

    int entitiesOf(int group) {
        return (int) sample.applicable.stream().filter(own -> own.get(group)).count();
    }

    private void compareWithOlder(int one) {
        int[] own = sample.applicable.get(one).stream().toArray();
        MatchDocument document = sample.documents.get(one);
        BitSet holding = new BitSet();
        for (int other = 0; other < one; other++) {
            for (int group : own) {
                if (sample.applicable.get(other).get(group)
                        && sample.lone.get(group).holds(document, sample.documents.get(other))) {
                    holding.set(group);
                }
            }
            if (!holding.isEmpty()) {
                matched(one, other, holding);
                holding.clear();
            }
        }
    }

    private synchronized void matched(int one, int other, BitSet groups) {
        matches.add(groups);
        count(matchCounts, one, groups);
        count(matchCounts, other, groups);
    }

    private void count(int[][] byProjection, int entity, BitSet groups) {
        for (int projection = 0; projection < byProjection.length; projection++) {
            if (sample.projections.get(projection).groups().intersects(groups)) {
                byProjection[projection][entity]++;
            }
        }
    }

    /** The newest entry of each token. */
    private IntStream tokens() {
        return IntStream.rangeClosed(1, entries.size()).filter(entry -> entries.first(entries.key(entry)) == entry);
    }

    /** This entry, and those of the same token in older entities. */
    private IntStream chain(int from) {
        return IntStream.iterate(from, entry -> entry != 0, entries::next);
    }
}
