package kindred.engine;

import java.util.Set;
import kindred.model.rule.MatchAction.Handler;

/** What a group or a threshold asks for, under the name that explanations show. */
record Action(String name, Set<Handler> handlers) {
    static final Action MERGE = new Action("AUTO_MERGE", Set.of(Handler.MERGE));
    static final Action REVIEW = new Action("POTENTIAL_MATCH", Set.of(Handler.REVIEW));
    static final Action GROUP = new Action("AUTOMATIC_GROUPING", Set.of());
    static final Action VETO = new Action("NOT_A_MATCH", Set.of());

    boolean merges() {
        return handlers.contains(Handler.MERGE);
    }

    boolean reviews() {
        return handlers.contains(Handler.REVIEW);
    }
}
