package kindred.store;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import kindred.model.entity.Entity;
import kindred.model.entity.Hold;
import kindred.model.entity.ObjectId;
import kindred.model.entity.RuleScore;
import org.jspecify.annotations.Nullable;

/**
 * Two entities that rules, or a steward's mark, hold together without merging them.
 *
 * @param hold why they were not merged although the rules would have
 * @param sources those of both sides' crosswalks, sorted
 */
public record Pair(
        Key key,
        String type,
        long created,
        double score,
        List<RuleScore> rules,
        List<String> negativeRules,
        @Nullable Hold hold,
        List<String> sources) {
    /** The name under which a steward's "is a match" mark is listed among the rules. */
    public static final String MANUAL = "manual";

    /** Stored by name. */
    public enum Kind {
        REVIEW,
        GROUPING
    }

    /** {@code first} is the lower id. */
    public record Key(ObjectId first, ObjectId second, Kind kind) {
        public static Key of(ObjectId one, ObjectId other, Kind kind) {
            return one.compareTo(other) < 0 ? new Key(one, other, kind) : new Key(other, one, kind);
        }
    }

    public static List<String> sourcesOf(Entity one, Entity other) {
        return Stream.concat(one.records().stream(), other.records().stream())
                .map(record -> record.key().source())
                .sorted()
                .distinct()
                .toList();
    }

    public ObjectId other(ObjectId side) {
        return key.first.equals(side) ? key.second : key.first;
    }

    public Pair createdAt(long time) {
        return new Pair(key, type, time, score, rules, negativeRules, hold, sources);
    }

    /** The highest relevance among its relevance-based rules. */
    public OptionalDouble relevance() {
        return rules.stream()
                .map(RuleScore::relevance)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .max();
    }
}
