package kindred.model.rule;

import java.util.Set;

/** An entry of {@code matchActions}: what happens when a group or threshold of that type holds. */
public record MatchAction(String name, Set<Handler> handlers) {
    public enum Handler {
        MERGE("AutoMergeHandler"),
        REVIEW("SuspectMatchHandler"),
        AUTO_LINK("StreamingAutoLinkActionHandler"),
        POTENTIAL_LINK("StreamingPotentialLinkActionHandler");

        private final String className;

        Handler(String className) {
            this.className = className;
        }

        public String className() {
            return className;
        }
    }
}
