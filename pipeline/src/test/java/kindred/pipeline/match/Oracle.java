package kindred.pipeline.match;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kindred.pipeline.testing.Model;

/** The test rules written out by brute force, with nothing of the engine in them. */
final class Oracle {
    /** An entity: its crosswalk keys, and its values written {@code Name=text}. */
    record Cluster(Set<String> keys, Set<String> values) {
        static Cluster of(JsonNode entity) {
            Set<String> values = new TreeSet<>();
            entity.path("attributes")
                    .properties()
                    .forEach(attribute -> attribute
                            .getValue()
                            .forEach(value -> values.add(attribute.getKey() + "="
                                    + value.path("value").asText())));
            return new Cluster(
                    entity.path("crosswalks")
                            .valueStream()
                            .map(crosswalk -> crosswalk.path("value").asText())
                            .collect(Collectors.toSet()),
                    values);
        }

        Cluster plus(Cluster other) {
            return new Cluster(
                    Stream.concat(keys.stream(), other.keys.stream()).collect(Collectors.toSet()),
                    Stream.concat(values.stream(), other.values.stream()).collect(Collectors.toSet()));
        }

        String name() {
            return keys.stream().sorted().collect(Collectors.joining("+"));
        }

        boolean has(String attribute) {
            return values.stream().anyMatch(value -> value.startsWith(attribute + "="));
        }

        boolean shares(Cluster other, String attribute) {
            return values.stream().anyMatch(value -> value.startsWith(attribute + "=") && other.values.contains(value));
        }
    }

    /** Whether more values can only satisfy the rules further. */
    private final boolean monotone;

    private final List<Set<String>> notMatches = new ArrayList<>();
    private final List<Set<String>> asMatches = new ArrayList<>();

    Oracle(boolean monotone) {
        this.monotone = monotone;
    }

    Model model() {
        Model model = new Model()
                .automatic("Email", "{'exact':[@Email]}")
                .automatic("PhoneAndLast", "{'exact':[@Phone,@Last]}")
                .suspect("LastAndTown", "{'exact':[@Last,@Town]}");
        return monotone
                ? model
                : model.automatic("Name", "{'exact':[@First,@Last],'exactOrNull':[@Suffix]}")
                        .negative("TaxId", "{'notExactSame':[@TaxId]}");
    }

    static String[] someValues(Random random, int people) {
        List<String> values = new ArrayList<>();
        Map<String, Integer> choices = new TreeMap<>(Map.of(
                "Email",
                2 * people,
                "Phone",
                people / 2,
                "Last",
                5,
                "First",
                people / 4,
                "Town",
                6,
                "Suffix",
                2,
                "TaxId",
                4));
        choices.forEach((name, count) -> {
            for (double chance : name.equals("Suffix") || name.equals("TaxId") ? List.of(0.3) : List.of(0.7, 0.1)) {
                if (random.nextDouble() < chance) {
                    values.add(name + "=v" + random.nextInt(count));
                }
            }
        });
        return values.toArray(String[]::new);
    }

    void markApart(String one, String other) {
        notMatches.add(Set.of(one, other));
    }

    void markTogether(String one, String other) {
        asMatches.add(Set.of(one, other));
    }

    void liftApart(Cluster one, Cluster other) {
        notMatches.removeIf(joining(one, other));
    }

    void liftTogether(Cluster one, Cluster other) {
        asMatches.removeIf(joining(one, other));
    }

    void liftMarks(Predicate<Set<String>> which) {
        notMatches.removeIf(which);
        asMatches.removeIf(which);
    }

    boolean apart(Cluster one, Cluster other) {
        return notMatches.stream().anyMatch(joining(one, other));
    }

    boolean together(Cluster one, Cluster other) {
        return asMatches.stream().anyMatch(joining(one, other));
    }

    private static Predicate<Set<String>> joining(Cluster one, Cluster other) {
        return pair -> !Collections.disjoint(pair, one.keys) && !Collections.disjoint(pair, other.keys);
    }

    boolean merges(Cluster one, Cluster other) {
        boolean vetoed = !monotone && one.has("TaxId") && other.has("TaxId") && !one.shares(other, "TaxId");
        return automatic(one, other) && !vetoed && !apart(one, other);
    }

    boolean queues(Cluster one, Cluster other) {
        return (automatic(one, other)
                        || together(one, other)
                        || (one.shares(other, "Last") && one.shares(other, "Town")))
                && !apart(one, other);
    }

    /** Merges any two that match until none do. */
    Set<String> fixedPoint(Collection<Cluster> records) {
        List<Cluster> done = new ArrayList<>();
        Deque<Cluster> open = new ArrayDeque<>(records);
        while (!open.isEmpty()) {
            Cluster next = open.pop();
            done.stream()
                    .filter(other -> merges(next, other))
                    .findFirst()
                    .ifPresentOrElse(
                            other -> {
                                done.remove(other);
                                open.push(next.plus(other));
                            },
                            () -> done.add(next));
        }
        return done.stream().map(Cluster::name).collect(Collectors.toSet());
    }

    private boolean automatic(Cluster one, Cluster other) {
        boolean name = !monotone
                && one.shares(other, "First")
                && one.shares(other, "Last")
                && (!one.has("Suffix") || !other.has("Suffix") || one.shares(other, "Suffix"));
        return name || one.shares(other, "Email") || (one.shares(other, "Phone") && one.shares(other, "Last"));
    }
}
