package kindred.engine.resolve;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.engine.Verdict;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.profile.Profile;

/** The entities of one type as they were before the batch, and what the resolver may do with them. */
public interface Population {
    /** The holders of each phrase that has any; beyond the collision limit, one more is enough. */
    Map<Long, List<ObjectId>> holders(long[] hashes);

    List<Member> load(Collection<ObjectId> ids);

    /** Called from several threads at once. */
    Profile profile(Member member);

    /** The winner's next version, or nothing if it would be too large. */
    Optional<Entity> merge(Entity winner, Entity loser, Verdict verdict);

    /** Whether an entity that matches two others, which do not match each other, is kept from merging. */
    default boolean holdsAmbiguous() {
        return false;
    }
}
