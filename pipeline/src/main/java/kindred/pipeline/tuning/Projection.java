package kindred.pipeline.tuning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kindred.engine.GroupStatus;

/** Some of an entity type's groups, by their places in its list, that are measured together. */
record Projection(Kind type, BitSet groups) {
    /** Shown by name. */
    enum Kind {
        SINGLE_MATCH_GROUP,
        MATCH_GROUP_TYPE,
        ALL_MATCH_GROUPS
    }

    /** Each group in its place, then the groups of each type, then all. */
    static List<Projection> of(List<GroupStatus> groups) {
        List<Projection> projections = new ArrayList<>();
        Map<String, BitSet> byType = new TreeMap<>();
        BitSet all = new BitSet();
        for (int group = 0; group < groups.size(); group++) {
            BitSet alone = new BitSet();
            alone.set(group);
            projections.add(new Projection(Kind.SINGLE_MATCH_GROUP, alone));
            byType.computeIfAbsent(groups.get(group).definition().type(), type -> new BitSet())
                    .set(group);
            all.set(group);
        }
        byType.values().forEach(alike -> projections.add(new Projection(Kind.MATCH_GROUP_TYPE, alike)));
        projections.add(new Projection(Kind.ALL_MATCH_GROUPS, all));
        return projections;
    }
}
