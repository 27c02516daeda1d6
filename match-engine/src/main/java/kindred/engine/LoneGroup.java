package kindred.engine;

/** One group without the others, their limits and their vetoes, for measuring it. Immutable and thread-safe. */
public final class LoneGroup {
    private final CompiledGroup group;
    private final Layout layout;

    LoneGroup(CompiledGroup group, Layout layout) {
        this.group = group;
        this.layout = layout;
    }

    /** False when this side alone rules a match out. */
    public boolean applicable(MatchDocument document) {
        return group.formula().applicable(document.row(layout));
    }

    public boolean holds(MatchDocument first, MatchDocument second) {
        return group.formula().evaluate(first.row(layout), second.row(layout), null) != null;
    }

    /** How many phrases it makes; beyond {@link Phrases#LIMIT}, an estimate. */
    public long countPhrases(MatchDocument document) {
        if (group.vetoes()) {
            return 0;
        }
        Partials partials = group.formula().phrases(document.row(layout), new PhraseRun(layout, false));
        return partials.tooMany() ? partials.count() : partials.phrases().size();
    }
}
