package kindred.engine.explain;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import kindred.engine.GroupStatus;
import kindred.engine.Inspection;
import kindred.engine.Phrases;
import kindred.engine.TypeRules;
import kindred.model.entity.Entity;
import kindred.model.profile.Profile;

/**
 * One side of a verified pair.
 *
 * @param name "first" or "second"
 * @param indexedOnly whether only phrases that are in the token index can find it
 */
record Side(String name, Subject subject, Inspection inspection, boolean indexedOnly) {
    /** {@code ownRules} is false for ad hoc groups, whose phrases are never stored. */
    static Side of(String name, Subject subject, TypeRules rules, VerifyOptions options, boolean ownRules) {
        StoredEntity stored = options.documentsFromDatabase() ? subject.stored() : null;
        Profile matched = stored == null ? null : stored.matched();
        return new Side(
                name,
                subject,
                rules.inspect(matched == null ? subject.profile() : matched),
                stored != null && ownRules);
    }

    Entity entity() {
        return subject.profile().entity();
    }

    long hash(String phrase) {
        return Phrases.hash(entity().type(), phrase);
    }

    boolean indexed(String phrase) {
        StoredEntity stored = subject.stored();
        return stored != null && stored.hashes().contains(hash(phrase));
    }

    boolean findableBy(String phrase) {
        return !indexedOnly || indexed(phrase);
    }

    boolean omits(GroupStatus group) {
        return inspection.phrases().omittedGroups().contains(group.uri())
                || yieldOf(group).count() > Phrases.LIMIT;
    }

    Inspection.Yield yieldOf(GroupStatus group) {
        return inspection.tokens(group, group.definition().rule());
    }

    List<String> phrases(GroupStatus group) {
        return omits(group) ? List.of() : yieldOf(group).texts();
    }

    StoredEntity.Marks marks(Function<StoredEntity, StoredEntity.Marks> kind) {
        StoredEntity stored = subject.stored();
        return stored == null ? StoredEntity.Marks.NONE : kind.apply(stored);
    }

    boolean hasMarked(Side other, Function<StoredEntity, StoredEntity.Marks> kind) {
        return other.subject.stored() != null
                && !Collections.disjoint(marks(kind).effective(), other.entity().contributorIds());
    }
}
