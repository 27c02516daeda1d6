package kindred.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kindred.engine.probabilistic.Keys;
import kindred.engine.probabilistic.Scorer;
import kindred.engine.probabilistic.Tally;
import kindred.engine.probabilistic.TermMemory;
import org.jspecify.annotations.Nullable;

/**
 * A short way to the documents and phrases of a type whose only group is probabilistic and reads all values of
 * simple top-level attributes. Such a document depends only on how many records have each text, so it needs no profile,
 * and a merged entity's is the sum of its parts'. Both come out as those of {@link TypeRules}. Thread-safe.
 */
public final class FlatRules {
    /** Each comparison remembers 131,072 prepared values, which the documents that have them share. */
    private static final int REMEMBERED_BITS = 17;

    private final Layout layout;
    private final Keys keys;
    private final List<String> attributes;
    private final Reading[] readings;
    private final TermMemory[] memories;

    private record Reading(int attribute, Rendering rendering, Set<String> nulls) {}

    private FlatRules(Layout layout, ProbabilisticFormula formula) {
        this.layout = layout;
        this.keys = formula.keys();
        this.attributes = List.copyOf(layout.attributeNames());
        this.readings = new Reading[formula.sources().size()];
        Arrays.setAll(readings, c -> {
            ValueSource.Branch branch = formula.sources().get(c).branches().get(0);
            Feed feed = branch.feeds().get(0);
            return new Reading(attributes.indexOf(feed.path().get(0)), feed.rendering(), branch.nulls());
        });
        this.memories = new TermMemory[readings.length];
        Arrays.setAll(memories, c -> new TermMemory(formula.scorer().gauge(c), REMEMBERED_BITS));
    }

    static Optional<FlatRules> of(Layout layout, List<CompiledGroup> phrasing) {
        return layout.root().size() == 1
                        && phrasing.size() == 1
                        && phrasing.get(0).formula() instanceof ProbabilisticFormula formula
                        && formula.sources().stream().allMatch(FlatRules::isFlat)
                ? Optional.of(new FlatRules(layout, formula))
                : Optional.empty();
    }

    private static boolean isFlat(ValueSource source) {
        List<Feed> feeds = source.feeds();
        return !source.ovOnly()
                && feeds.size() == 1
                && feeds.get(0).path().size() == 1
                && !feeds.get(0).isSources();
    }

    /** The names of the attributes that the group reads. */
    public List<String> attributes() {
        return attributes;
    }

    /** For an entity of one record, given its stored text or null for each of {@link #attributes}. */
    public MatchDocument document(@Nullable String[] stored) {
        String[] texts = new String[readings.length];
        String text = "";
        for (int c = 0; c < readings.length; c++) {
            Reading reading = readings[c];
            if (c == 0 || reading.attribute != readings[c - 1].attribute) {
                String value = stored[reading.attribute];
                text = value == null ? "" : reading.rendering.text(value);
            }
            texts[c] = reading.nulls.contains(text) ? "" : text;
        }
        @Nullable Tally[] tallies = TermMemory.terms(memories, texts);
        return of(Scorer.characters(tallies) > 0 ? tallies : null);
    }

    /**
     * Whether each document has any value. Asking has the processor fetch all their values together, so that comparing them need not wait for one after another.
     */
    public boolean[] filled(MatchDocument[] documents) {
        @Nullable Object[] cells = new Object[documents.length];
        boolean[] filled = new boolean[documents.length];
        for (int i = 0; i < documents.length; i++) {
            cells[i] = documents[i].row(layout)[0];
        }
        for (int i = 0; i < documents.length; i++) {
            filled[i] = cells[i] instanceof Tally[] tallies && Scorer.characters(tallies) > 0;
        }
        return filled;
    }

    /** For the entity that has the records of both. */
    public MatchDocument joined(MatchDocument first, MatchDocument second) {
        if (!(first.row(layout)[0] instanceof Tally[] one)) {
            return second;
        }
        if (!(second.row(layout)[0] instanceof Tally[] other)) {
            return first;
        }
        @Nullable Tally[] tallies = new Tally[one.length];
        for (int c = 0; c < tallies.length; c++) {
            tallies[c] = Tally.sum(one[c], other[c]);
        }
        return of(tallies);
    }

    /** A number for each phrase, sorted and distinct: see {@link Keys#digests}. */
    public long[] digests(MatchDocument document) {
        long[] digests = document.row(layout)[0] instanceof Tally[] tallies ? keys.digests(tallies) : new long[0];
        return PhraseHash.distinct(digests, digests.length);
    }

    private MatchDocument of(@Nullable Tally @Nullable [] tallies) {
        return new MatchDocument(layout, new @Nullable Object[] {tallies}, List.of());
    }
}
