package kindred.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.error.Spelling;
import kindred.model.profile.Profile;
import org.jspecify.annotations.Nullable;

/** The match groups of one entity type. Immutable and thread-safe. */
public final class TypeRules {
    private final CompiledType compiled;
    private final List<GroupStatus> statuses;
    private final List<CompiledGroup> phrasing;
    private final CompiledGroup[] matching;
    private final CompiledGroup[] vetoing;

    private TypeRules(CompiledType compiled, List<GroupStatus> statuses, Predicate<CompiledGroup> evaluated) {
        this.compiled = compiled;
        this.statuses = statuses;
        List<CompiledGroup> active = statuses.stream()
                .filter(GroupStatus::active)
                .map(status -> Objects.requireNonNull(compiled.groups().get(status.uri())))
                .toList();
        this.phrasing = active.stream().filter(group -> !group.vetoes()).toList();
        this.matching = active.stream()
                .filter(evaluated.and(group -> !group.definition().negative()))
                .toArray(CompiledGroup[]::new);
        this.vetoing =
                active.stream().filter(evaluated.and(CompiledGroup::vetoes)).toArray(CompiledGroup[]::new);
    }

    static TypeRules internal(CompiledType compiled, Set<String> bypassed) {
        List<GroupStatus> statuses = compiled.statuses().stream()
                .map(status -> status.withBypassed(bypassed.contains(status.uri())))
                .toList();
        return new TypeRules(
                compiled, statuses, group -> group.definition().scope().internal());
    }

    /** The entity type's bare name. */
    public String type() {
        return compiled.name();
    }

    /** Every group, active or not, in the order of the configuration. */
    public List<GroupStatus> groups() {
        return statuses;
    }

    /** Refuses a URI that names none of this type's groups. */
    public GroupStatus group(String uri) {
        return statuses.stream()
                .filter(status -> status.uri().equals(uri))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        ErrorCode.INVALID_RULE_SPECIFICATION,
                        "The entity type '" + type() + "' has no match group '" + uri + "'"
                                + Spelling.nearest(
                                        uri,
                                        statuses.stream().map(GroupStatus::uri).toList())));
    }

    /** The top-level attributes that {@link #document} reads. */
    public Set<String> attributeNames() {
        return compiled.layout().attributeNames();
    }

    /** Whether some merges are surer than others; see {@link Verdict#mergeCertainty}. */
    public boolean weighsEvidence() {
        return Arrays.stream(matching).anyMatch(group -> group.definition().probabilistic() != null);
    }

    public MatchDocument document(Profile profile) {
        return compiled.layout().document(profile);
    }

    /** The phrases of all active groups, whichever kind of matching they serve. */
    public Phrases phrases(MatchDocument document) {
        return Phrases.of(type(), phrasing, document.row(compiled.layout()), new PhraseRun(compiled.layout(), false));
    }

    /** Empty unless the rules are of the kind that it serves. */
    public Optional<FlatRules> flat() {
        return FlatRules.of(compiled.layout(), phrasing);
    }

    /** Symmetric. Rules other than probabilistic ones allocate nothing when no group holds. */
    public Verdict evaluate(MatchDocument first, MatchDocument second) {
        @Nullable Object[] left = first.row(compiled.layout());
        @Nullable Object[] right = second.row(compiled.layout());
        List<Hit> hits = null;
        for (CompiledGroup group : matching) {
            Formula.Finding finding = group.formula().evaluate(left, right, null);
            if (finding != null && !finding.action().equals(Action.VETO)) {
                hits = hits == null ? new ArrayList<>(2) : hits;
                hits.add(group.hit(finding));
            }
        }
        return hits == null ? Verdict.NONE : decide(hits, left, right);
    }

    private Verdict decide(List<Hit> hits, @Nullable Object[] left, @Nullable Object[] right) {
        List<String> vetoes = new ArrayList<>(0);
        if (outcome(hits) == Outcome.MERGE) {
            for (CompiledGroup group : vetoing) {
                Formula.Finding finding = group.formula().evaluate(left, right, null);
                if (finding != null && finding.action().equals(Action.VETO)) {
                    vetoes.add(group.uri());
                }
            }
        }
        if (!vetoes.isEmpty()) {
            boolean review = compiled.environment().settings().generateSuspectByNegativeRules();
            hits.replaceAll(hit -> hit.withoutMerge(review));
        }
        return new Verdict(outcome(hits), List.copyOf(hits), List.copyOf(vetoes));
    }

    private static Outcome outcome(List<Hit> hits) {
        Outcome outcome = Outcome.NONE;
        for (Hit hit : hits) {
            if (hit.merge()) {
                return Outcome.MERGE;
            }
            outcome = hit.review() ? Outcome.REVIEW : outcome;
        }
        return outcome;
    }

    /**
     * The rules for ad hoc matching, over the same documents and phrases: the groups of scope ALL and EXTERNAL or, if any
     * are named, those. Negative rules of these scopes apply either way; an inactive group is never evaluated.
     */
    public TypeRules external(Set<String> ruleUris) {
        new TreeSet<>(ruleUris).forEach(this::group);
        return new TypeRules(
                compiled,
                statuses,
                group -> ruleUris.contains(group.uri())
                        || (group.definition().scope().external()
                                && (ruleUris.isEmpty() || group.definition().negative())));
    }

    /** One group by itself, over the same documents; empty if it has a fault or no scope uses it. */
    public Optional<LoneGroup> alone(GroupStatus status) {
        return Optional.ofNullable(compiled.groups().get(status.uri()))
                .filter(group -> CompiledType.inUse(group.definition()))
                .map(group -> new LoneGroup(group, compiled.layout()));
    }

    /** Opens one entity for explanations. The profile must hold all attributes, not only {@link #attributeNames()}. */
    public Inspection inspect(Profile profile) {
        return new Inspection(this, compiled, profile);
    }
}
