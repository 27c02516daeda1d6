package kindred.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import kindred.cleansers.CombiningCleanser;
import kindred.cleansers.MatchCleanser;
import kindred.cleansers.plugin.RegexLimitException;
import kindred.cleansers.text.TextNormalizer;
import org.jspecify.annotations.Nullable;

/** Where an operand's texts come from: the union of its branches, of which only cleansers make more than one. */
record ValueSource(List<Branch> branches, boolean ovOnly, TextNormalizer normalizer) {
    /** Attributes with their {@code nullValues}, and perhaps a cleanser with the {@code nullValues} of its output. */
    record Branch(
            List<Feed> feeds, Set<String> nulls, @Nullable MatchCleanser cleanser, Set<String> outputNulls) {}

    List<Feed> feeds() {
        return branches.stream()
                .flatMap(branch -> branch.feeds().stream())
                .distinct()
                .toList();
    }

    ValueSource operational() {
        return new ValueSource(branches, true, normalizer);
    }

    ValueSource uncleansed() {
        List<Branch> plain = branches.stream()
                .map(branch -> new Branch(branch.feeds(), branch.nulls(), null, Set.of()))
                .toList();
        return new ValueSource(plain, ovOnly, normalizer);
    }

    /** The distinct texts below {@code origin}. */
    List<String> read(Origin origin, Draft draft) {
        List<String> texts = read(branches.get(0), origin, draft);
        for (int i = 1; i < branches.size(); i++) {
            texts.addAll(read(branches.get(i), origin, draft));
        }
        return texts.size() < 2 ? texts : List.copyOf(new LinkedHashSet<>(texts));
    }

    /** The texts of a source without cleansers, each as often as records supplied it. */
    List<String> oncePerRecord(Origin origin, Draft draft) {
        List<String> texts = new ArrayList<>(2);
        branches.get(0).feeds().forEach(feed -> feed.read(origin, ovOnly, true, draft, texts));
        dropNulls(texts, branches.get(0).nulls());
        return texts;
    }

    private List<String> read(Branch branch, Origin origin, Draft draft) {
        List<String> texts = new ArrayList<>(2);
        for (Feed feed : branch.feeds()) {
            feed.read(origin, ovOnly, draft, texts);
        }
        return cleansed(branch, texts, draft);
    }

    /** What the operand sees of an entity that has nothing but this value of the first attribute. */
    List<String> trial(String stored) {
        Feed fed = feeds().get(0);
        List<String> texts = new ArrayList<>();
        for (Branch branch : branches) {
            if (branch.feeds().contains(fed)) {
                texts.addAll(
                        cleansed(branch, new ArrayList<>(List.of(fed.rendering().text(stored))), null));
            }
        }
        return texts;
    }

    private List<String> cleansed(Branch branch, List<String> texts, @Nullable Draft draft) {
        dropNulls(texts, branch.nulls());
        MatchCleanser cleanser = branch.cleanser();
        if (cleanser == null || texts.isEmpty()) {
            return texts;
        }
        List<String> output = new ArrayList<>(2);
        if (cleanser instanceof CombiningCleanser combiner) {
            cleanse(() -> combiner.combine(texts), output, draft);
        } else {
            texts.forEach(text -> cleanse(() -> cleanser.cleanse(text), output, draft));
        }
        output.replaceAll(normalizer::normalize);
        dropNulls(output, branch.outputNulls());
        return output;
    }

    private static void cleanse(Supplier<List<String>> cleansing, List<String> output, @Nullable Draft draft) {
        try {
            output.addAll(cleansing.get());
        } catch (RegexLimitException e) {
            if (draft != null) {
                draft.report(Shortfall.Kind.REGEX_OVERRUN);
            }
        }
    }

    private static void dropNulls(List<String> texts, Set<String> nulls) {
        for (int i = texts.size() - 1; i >= 0; i--) {
            String text = texts.get(i);
            if (text.isEmpty() || nulls.contains(text)) {
                texts.remove(i);
            }
        }
    }
}
