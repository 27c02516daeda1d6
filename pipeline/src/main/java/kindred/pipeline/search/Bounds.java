package kindred.pipeline.search;

import kindred.model.entity.ObjectId;
import kindred.store.IdSet;

/** What the index can say of a filter: it holds for all of {@code sure}, and for nothing outside {@code possible}. */
record Bounds(Ids sure, Ids possible) {
    static final Bounds ALL = new Bounds(Ids.ALL, Ids.ALL);
    static final Bounds NONE = new Bounds(Ids.NONE, Ids.NONE);
    static final Bounds UNKNOWN = new Bounds(Ids.NONE, Ids.ALL);

    /** The listed objects or, if {@code inverted}, all others. */
    record Ids(IdSet listed, boolean inverted) {
        static final Ids NONE = new Ids(new IdSet(), false);
        static final Ids ALL = NONE.not();

        Ids not() {
            return new Ids(listed, !inverted);
        }

        Ids and(Ids other) {
            if (inverted && other.inverted) {
                return new Ids(listed.or(other.listed), true);
            }
            return inverted ? other.and(this) : new Ids(other.among(listed), false);
        }

        IdSet among(IdSet objects) {
            return inverted ? objects.without(listed) : objects.and(listed);
        }

        boolean contains(ObjectId id) {
            return listed.contains(id) != inverted;
        }
    }

    static Bounds exactly(IdSet objects) {
        return new Bounds(new Ids(objects, false), new Ids(objects, false));
    }

    /** The same candidates, none of them sure. */
    Bounds unsure() {
        return new Bounds(Ids.NONE, possible);
    }

    Bounds not() {
        return new Bounds(possible.not(), sure.not());
    }

    Bounds and(Bounds other) {
        return new Bounds(sure.and(other.sure), possible.and(other.possible));
    }

    Bounds or(Bounds other) {
        return not().and(other.not()).not();
    }

    boolean atMost(int count) {
        return !possible.inverted && possible.listed.size() <= count;
    }
}
