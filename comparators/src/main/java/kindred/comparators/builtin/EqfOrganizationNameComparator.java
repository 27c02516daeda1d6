package kindred.comparators.builtin;

import java.util.List;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.text.Stemmer;
import kindred.cleansers.text.Words;
import kindred.cleansers.words.NoiseWords;
import kindred.comparators.ValueComparator;

/** 60% of the stems are shared, international noise aside, where a misspelt stem counts for most of a shared one. */
final class EqfOrganizationNameComparator implements ValueComparator<EqfOrganizationNameComparator.Name> {
    static final MatchClass<?> CLASS = KIND.define(
                    "EqfOrganizationNameComparator",
                    (parameters, context) -> new EqfOrganizationNameComparator(context))
            .withTokenClass("OrganizationNameMatchToken");

    /** The assignment is cubic; longer names are compared by their identical stems. */
    private static final int MOST_STEMS = 50;

    private final NoiseWords noise;

    record Name(WordSet stems, List<int[]> spellings) {}

    private EqfOrganizationNameComparator(ClassContext context) {
        noise = NoiseWords.named("eqfOrganizationName", context);
    }

    @Override
    public Name prepare(String value) {
        List<String> stems = noise.reduce(Words.of(value)).stream()
                .map(Stemmer::stem)
                .distinct()
                .toList();
        return new Name(
                new WordSet(value, stems), stems.stream().map(Words::codePoints).toList());
    }

    @Override
    public boolean matches(Name first, Name second) {
        return Scores.reaches(relevance(first, second), SharedWordsComparator.ENOUGH);
    }

    @Override
    public double relevance(Name first, Name second) {
        int size = Math.max(first.stems.size(), second.stems.size());
        if (size > MOST_STEMS) {
            return first.stems.jaccard(second.stems);
        }
        double[][] scores = new double[size][size];
        for (int i = 0; i < first.stems.size(); i++) {
            for (int j = 0; j < second.stems.size(); j++) {
                scores[i][j] =
                        DynamicDamerauLevenshteinDistance.closeness(first.spellings.get(i), second.spellings.get(j));
            }
        }
        return first.stems.jaccard(second.stems, Assignment.bestTotal(scores));
    }
}
