package kindred.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kindred.model.profile.Profile;
import kindred.model.rule.RuleNode;
import org.jspecify.annotations.Nullable;

/**
 * One entity, opened for explanations. It runs the same formulas as matching, with tracing on, and also those of groups
 * that are bypassed or out of scope. Not thread-safe.
 */
public final class Inspection {
    private final CompiledType compiled;
    private final Profile profile;
    private final MatchDocument document;
    private final MatchDocument reserve;
    private final Phrases phrases;
    private final Map<String, PhraseRun> runs = new HashMap<>();

    /**
     * What one group gave for a pair.
     *
     * @param action such as {@code AUTO_MERGE}, or a match action's name; null when the group did not hold
     */
    public record Evaluation(
            @Nullable String action, @Nullable String actionLabel, boolean vetoes, Trace trace) {
        public boolean holds() {
            return action != null;
        }
    }

    /** The phrases of a rule, or the tokens of a part of it. Beyond the limit there is only an estimated count. */
    public record Yield(List<String> texts, long count) {}

    /** A text that an operand sees. {@code cleansed} says that a cleanser made it. */
    public record Seen(List<String> attribute, String text, boolean ov, boolean cleansed) {}

    /** A comparison or constraint, with one list of texts per attribute. */
    public record Term(String name, boolean ignoreInToken, List<List<Seen>> values) {}

    /** A normalised value of the data model. {@code position} numbers the nested values that it lies in. */
    public record Read(List<String> attribute, List<Integer> position, String text, boolean ov) {}

    Inspection(TypeRules rules, CompiledType compiled, Profile profile) {
        this.compiled = compiled;
        this.profile = profile;
        this.document = rules.document(profile);
        this.reserve = compiled.reserve().document(profile);
        this.phrases = rules.phrases(document);
    }

    public MatchDocument document() {
        return document;
    }

    public Phrases phrases() {
        return phrases;
    }

    public List<Shortfall> shortfalls() {
        return Stream.of(document.shortfalls(), reserve.shortfalls(), phrases.shortfalls())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** False for a group with a fault, as for one that this entity alone rules out. */
    public boolean applicable(GroupStatus status) {
        CompiledGroup group = compiled.groups().get(status.uri());
        return group != null && group.formula().applicable(row(group));
    }

    /** Empty for a group with a fault. */
    public Optional<Evaluation> evaluate(GroupStatus status, Inspection other) {
        return Optional.ofNullable(compiled.groups().get(status.uri())).map(group -> {
            Trace trace = new Trace();
            Formula.Finding finding = group.formula().evaluate(row(group), other.row(group), trace);
            return finding == null
                    ? new Evaluation(null, null, false, trace)
                    : new Evaluation(
                            finding.action().name(),
                            finding.label(),
                            finding.action().equals(Action.VETO),
                            trace);
        });
    }

    /** What a part of the group's rule yields, whether or not the group's phrases are in use. */
    public Yield tokens(GroupStatus status, RuleNode node) {
        CompiledGroup group = compiled.groups().get(status.uri());
        if (group == null || group.vetoes()) {
            return new Yield(List.of(), 0);
        }
        Partials partials = runs.computeIfAbsent(group.uri(), uri -> {
                    PhraseRun run = new PhraseRun(layout(group), true);
                    group.formula().phrases(row(group), run);
                    return run;
                })
                .yieldOf(node);
        List<String> texts = partials.phrases();
        return new Yield(texts, partials.tooMany() ? partials.count() : texts.size());
    }

    /** One of the leaves of a group without a fault. */
    public Term term(GroupStatus status, RuleNode node) {
        Leaf leaf = Objects.requireNonNull(compiled.groups().get(status.uri())).leaves().stream()
                .filter(candidate -> candidate.node().equals(node))
                .findFirst()
                .orElseThrow();
        return new Term(
                leaf.label(),
                leaf.ignoreInToken(),
                leaf.fields().stream().map(this::seen).toList());
    }

    /** Every value that some group reads, before cleansers, by attribute. */
    public List<Read> values() {
        Draft draft = new Draft(profile);
        List<Read> reads = new ArrayList<>();
        compiled.groups().values().stream()
                .flatMap(group -> group.leaves().stream())
                .flatMap(leaf -> leaf.fields().stream())
                .flatMap(field -> field.source().feeds().stream())
                .distinct()
                .sorted(Comparator.comparing(feed -> Field.label(feed.path())))
                .forEach(feed -> feed.list(draft, reads));
        return reads.stream().filter(read -> !read.text().isEmpty()).distinct().toList();
    }

    private List<Seen> seen(Field field) {
        Draft draft = new Draft(profile);
        Set<String> operational = Set.copyOf(field.source().operational().read(draft.entity(), draft));
        Set<String> original = Set.copyOf(field.source().uncleansed().read(draft.entity(), draft));
        return field.source().read(draft.entity(), draft).stream()
                .map(text -> new Seen(field.name(), text, operational.contains(text), !original.contains(text)))
                .toList();
    }

    private Layout layout(CompiledGroup group) {
        return CompiledType.inUse(group.definition()) ? compiled.layout() : compiled.reserve();
    }

    private @Nullable Object[] row(CompiledGroup group) {
        return (CompiledType.inUse(group.definition()) ? document : reserve).row(layout(group));
    }
}
