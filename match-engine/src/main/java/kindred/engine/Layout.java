package kindred.engine;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import kindred.model.profile.Profile;
import org.jspecify.annotations.Nullable;

/** The slots that one entity type's groups read, and so the shape of its match documents. Fixed once compiled. */
final class Layout {
    private final Level root = new Level();
    private final Set<String> attributeNames = new TreeSet<>();
    private final Map<Object, Integer> tokenSlots = new HashMap<>();

    Level root() {
        return root;
    }

    void reads(ValueSource source) {
        source.feeds().stream()
                .filter(feed -> !feed.isSources())
                .forEach(feed -> attributeNames.add(feed.path().get(0)));
    }

    Set<String> attributeNames() {
        return Collections.unmodifiableSet(attributeNames);
    }

    /** A number shared by all operands that tokenise the same texts in the same way. */
    int tokenSlot(Level level, int slot, Object tokenizer) {
        return tokenSlots.computeIfAbsent(List.of(level, slot, tokenizer), key -> tokenSlots.size());
    }

    int tokenSlots() {
        return tokenSlots.size();
    }

    MatchDocument document(Profile profile) {
        Draft draft = new Draft(profile);
        @Nullable Object[] row = root.row(draft.entity(), draft);
        return new MatchDocument(this, row, draft.shortfalls());
    }
}
