package kindred.pipeline.work;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The workers that run on one replica. */
public final class Crew {
    private final Set<Turns<?>> members = ConcurrentHashMap.newKeySet();

    void add(Turns<?> member) {
        members.add(member);
    }

    /** The names of those that have stopped working, for good. */
    List<String> dead() {
        return members.stream()
                .filter(Turns::dead)
                .map(Turns::name)
                .distinct()
                .sorted()
                .toList();
    }

    /** Starts no more turns, and says whether those in hand ended in time. The others are interrupted. */
    public boolean dismiss(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        members.forEach(Turns::stop);
        boolean finished = true;
        for (Turns<?> member : members) {
            finished &= member.finish(deadline);
        }
        return finished;
    }
}
