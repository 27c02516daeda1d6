package kindred.engine;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Compares {@link RuleBook#fingerprints}. */
public final class RuleChanges {
    private RuleChanges() {}

    /** The URIs of the groups that only one side has, or that differ; sorted. */
    public static Set<String> between(Map<String, String> one, Map<String, String> other) {
        Set<String> uris = new TreeSet<>(one.keySet());
        uris.addAll(other.keySet());
        uris.removeIf(uri -> Objects.equals(one.get(uri), other.get(uri)));
        return uris;
    }

    /** The same over the given entity types or, if none is given, over all. */
    public static Set<String> between(RuleBook one, RuleBook other, Collection<String> types) {
        Set<String> uris = new TreeSet<>();
        Stream.of(one, other)
                .flatMap(rules -> rules.configuration().entityTypes().keySet().stream())
                .filter(type -> types.isEmpty() || types.contains(type))
                .forEach(type -> uris.addAll(between(one.fingerprints(type), other.fingerprints(type))));
        return uris;
    }
}
