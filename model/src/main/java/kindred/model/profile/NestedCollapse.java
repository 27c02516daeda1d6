package kindred.model.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.model.config.Attribute;
import kindred.model.config.MatchFields;

/** Shows nested values that agree on their attribute's match fields as one. */
final class NestedCollapse {
    /** A value, and for each match field the texts of all that has joined it. */
    private record Group(Candidate value, List<Set<String>> fields) {}

    private NestedCollapse() {}

    /** Values are taken oldest first, and each joins the first group that it fits. */
    static List<Candidate> of(List<Candidate> candidates, Plan plan, Level level) {
        Attribute attribute = plan.attribute();
        if (candidates.size() < 2
                || attribute == null
                || attribute.matchFields().isEmpty()) {
            return candidates;
        }
        MatchFields matchFields = attribute.matchFields();
        List<List<String>> fields = Stream.of(
                        matchFields.equal(), matchFields.equalOrMissing(), matchFields.equalOrBothMissing())
                .flatMap(List::stream)
                .toList();
        List<Candidate> oldestFirst = new ArrayList<>(candidates);
        oldestFirst.sort(
                Comparator.comparingLong(value -> level.context.suppliers().oldest(value.suppliers)));
        List<Group> groups = new ArrayList<>();
        for (Candidate value : oldestFirst) {
            SubValues inside = level.inside(value, plan);
            List<Set<String>> texts = new ArrayList<>();
            fields.forEach(field -> texts.add(new HashSet<>(inside.texts(field, matchFields.ovOnly()))));
            join(new Group(value, texts), groups, matchFields, level);
        }
        return groups.stream().map(Group::value).collect(Collectors.toCollection(ArrayList::new));
    }

    private static void join(Group joining, List<Group> groups, MatchFields matchFields, Level level) {
        for (Group group : groups) {
            if (group.value().text == null && joining.value().text == null && fits(group, joining, matchFields)) {
                group.value().absorb(joining.value(), level.context.configuration());
                for (int i = 0; i < group.fields().size(); i++) {
                    group.fields().get(i).addAll(joining.fields().get(i));
                }
                return;
            }
        }
        groups.add(joining);
    }

    private static boolean fits(Group group, Group joining, MatchFields matchFields) {
        int required = matchFields.equal().size();
        int lenient = required + matchFields.equalOrMissing().size();
        for (int i = 0; i < group.fields().size(); i++) {
            Set<String> ours = group.fields().get(i);
            Set<String> theirs = joining.fields().get(i);
            boolean excused = i >= required
                    && (i < lenient ? ours.isEmpty() || theirs.isEmpty() : ours.isEmpty() && theirs.isEmpty());
            if (!excused && Collections.disjoint(ours, theirs)) {
                return false;
            }
        }
        return true;
    }
}
