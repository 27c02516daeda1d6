package kindred.pipeline.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kindred.model.entity.ObjectId;

/**
 * Numbers the tenant's contributors from 1 in id order, and knows which entity holds each: today, and after the merges
 * of the simulation so far. An entity goes by the number of its own contributor.
 */
final class Roster {
    private final List<String> typeNames = new ArrayList<>();
    private final Longs ids;
    private final Ints types;
    private final Ints storedHolders;
    private final Ints winners;
    private final Ints nextMembers;
    private final Ints lastMembers;
    private int size;

    Roster(Study study) {
        this.ids = new Longs(study.scratch);
        this.types = new Ints(study.scratch);
        this.storedHolders = new Ints(study.scratch);
        this.winners = new Ints(study.scratch);
        this.nextMembers = new Ints(study.scratch);
        this.lastMembers = new Ints(study.scratch);
        Longs holders = new Longs(study.scratch);
        study.session.scans().contributors((id, holder, type) -> {
            if (!typeNames.contains(type)) {
                typeNames.add(type);
            }
            ids.set(++size, id.number());
            holders.set(size, holder.number());
            types.set(size, typeNames.indexOf(type));
            study.proceed();
        });
        all().forEach(n ->
                storedHolders.set(n, holders.get(n) == ids.get(n) ? n : number(new ObjectId(holders.get(n)))));
    }

    int size() {
        return size;
    }

    IntStream all() {
        return IntStream.rangeClosed(1, size);
    }

    /** 0 for an id that is no contributor's. */
    int number(ObjectId id) {
        int low = 1;
        int high = size;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            long found = ids.get(middle);
            if (found == id.number()) {
                return middle;
            }
            if (found < id.number()) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return 0;
    }

    ObjectId id(int number) {
        return new ObjectId(ids.get(number));
    }

    String type(int number) {
        return typeNames.get(types.get(number));
    }

    /** Whether it is an entity today. */
    boolean stored(int number) {
        return number != 0 && storedHolders.get(number) == number;
    }

    /** Whether it is still an entity in the simulation. */
    boolean live(int number) {
        return stored(number) && winners.get(number) == 0;
    }

    int holder(int contributor) {
        int holder = storedHolders.get(contributor);
        while (winners.get(holder) != 0) {
            holder = winners.get(holder);
        }
        return holder;
    }

    /** Whether the simulation has merged this one of today's entities with another. */
    boolean merged(int entity) {
        return winners.get(entity) != 0 || nextMembers.get(entity) != 0;
    }

    /** Today's entities that make up a live one, in the order that their contributors have in it. */
    IntStream members(int entity) {
        return IntStream.iterate(entity, member -> member != 0, nextMembers::get);
    }

    void merge(int winner, int loser) {
        winners.set(loser, winner);
        nextMembers.set(lastMember(winner), loser);
        lastMembers.set(winner, lastMember(loser));
    }

    private int lastMember(int entity) {
        return lastMembers.get(entity) == 0 ? entity : lastMembers.get(entity);
    }
}
