package kindred.model.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import kindred.model.error.ErrorCode;
import kindred.model.error.Spelling;
import kindred.model.rule.Probabilistic.Comparison;
import kindred.model.rule.Probabilistic.Form;
import kindred.model.rule.Probabilistic.Frequencies;
import kindred.model.rule.Probabilistic.KeyPart;
import kindred.model.rule.Probabilistic.Level;
import kindred.model.rule.Probabilistic.Limit;
import kindred.model.rule.Probabilistic.Overlap;
import kindred.model.rule.Probabilistic.Test;
import kindred.model.rule.Probabilistic.Token;
import org.jspecify.annotations.Nullable;

/** Reads the rule of a probabilistic group. The format is Kindred's own, so an unknown key is an error. */
final class ProbabilisticParser {
    private static final int MOST_COMPARISONS = 100;
    private static final int MOST_LEVELS = 32;
    private static final int MOST_KEYS = 50;
    private static final int MOST_KEY_PARTS = 4;
    private static final int MOST_EDITS = 3;
    private static final int LONGEST = 100;
    private static final double HEAVIEST = 100;
    private static final double RAREST = 1e-18;

    private final List<String> names = new ArrayList<>();

    private ProbabilisticParser() {}

    /** Null if the rule has an error. */
    static @Nullable Probabilistic parse(Place rule) {
        int errors = rule.problems().errorCount();
        if (!rule.node().isObject()) {
            rule.error("a rule must be an object");
            return null;
        }
        Probabilistic parsed = new ProbabilisticParser().rule(rule);
        return rule.problems().errorCount() == errors ? parsed : null;
    }

    private Probabilistic rule(Place rule) {
        allow(rule, "prior repeatWeight comparisons overlaps limits floors keys nullValues actionThresholds");
        List<Place> comparisons =
                counted(rule.at("comparisons"), rule.at("comparisons").objects(), 1, MOST_COMPARISONS);
        comparisons.forEach(this::name);
        return new Probabilistic(
                number(rule.at("prior"), RAREST, 0.5),
                rule.at("repeatWeight").number(0, (long) HEAVIEST),
                IntStream.range(0, names.size())
                        .mapToObj(number -> comparison(comparisons.get(number), number))
                        .toList(),
                rule.at("overlaps").objects().stream().map(this::overlap).toList(),
                limits(rule.at("limits"), 0, HEAVIEST),
                limits(rule.at("floors"), -HEAVIEST, 0),
                counted(rule.at("keys"), rule.at("keys").items(), 0, MOST_KEYS).stream()
                        .map(this::key)
                        .toList());
    }

    private void name(Place comparison) {
        String name = comparison.at("name").requiredText().orElse("");
        if (!name.isEmpty() && names.contains(name)) {
            comparison.at("name").error("an earlier comparison has the same name");
        }
        names.add(name);
    }

    private Comparison comparison(Place place, int number) {
        allow(place, "name attribute form levels swapsWith frequencies wordFrequencies");
        List<Place> places = counted(place.at("levels"), place.at("levels").objects(), 2, MOST_LEVELS);
        int partner = place.at("swapsWith").absent() ? -1 : reference(place.at("swapsWith"));
        if (partner == number) {
            place.at("swapsWith").error("another comparison is expected here");
        }
        List<Level> levels = new ArrayList<>();
        for (Place level : places) {
            boolean last = levels.size() == places.size() - 1;
            Optional<Test> test = constant(level.at("test"), Test.class, "test");
            if (test.isPresent() && (test.get() == Test.ELSE) != last) {
                level.at("test").error("the last level, and only the last, has the test 'else'");
            } else if (test.orElse(null) == Test.SWAPPED
                    && place.at("swapsWith").absent()) {
                level.at("test").error("the test 'swapped' needs 'swapsWith' in its comparison");
            }
            levels.add(test.map(known -> level(level, known)).orElse(new Level(Test.ELSE, 0, 0, 0)));
        }
        return new Comparison(
                names.get(number),
                place.at("attribute").attribute().orElse(new AttributeName("", place.path())),
                place.at("form").absent()
                        ? Form.TEXT
                        : constant(place.at("form"), Form.class, "form").orElse(Form.TEXT),
                List.copyOf(levels),
                partner,
                frequencies(place.at("frequencies")),
                frequencies(place.at("wordFrequencies")));
    }

    private static Level level(Place place, Test test) {
        String key = test.parameter();
        allow(place, "test weight frequencyWeight m u" + (key == null ? "" : " " + key));
        double parameter = 0;
        if (key != null) {
            parameter = test.parameterIsShare()
                    ? number(place.at(key), 0.01, 1)
                    : count(place.at(key), test == Test.EDITS ? MOST_EDITS : LONGEST);
        }
        return new Level(
                test,
                parameter,
                number(place.at("weight"), -HEAVIEST, HEAVIEST),
                place.at("frequencyWeight").number(0, 1));
    }

    private static Frequencies frequencies(Place place) {
        if (place.absent()) {
            return Frequencies.NONE;
        }
        allow(place, "other listed");
        Map<String, Double> listed = new HashMap<>();
        for (Place entry : place.at("listed").objects()) {
            allow(entry, "frequency values");
            double frequency = number(entry.at("frequency"), RAREST, 1);
            entry.at("values").items().forEach(value -> value.text().ifPresent(text -> listed.put(text, frequency)));
        }
        return new Frequencies(Collections.unmodifiableMap(listed), number(place.at("other"), RAREST, 1));
    }

    private Overlap overlap(Place place) {
        allow(place, "comparisons share");
        List<Integer> pair = references(place.at("comparisons"), 2, 2);
        double share = number(place.at("share"), 0, 1);
        return pair.size() == 2 ? new Overlap(pair.get(0), pair.get(1), share) : new Overlap(0, 0, 0);
    }

    private List<Limit> limits(Place place, double least, double most) {
        List<Limit> limits = new ArrayList<>();
        for (Place limit : place.objects()) {
            allow(limit, "comparisons weight");
            List<Integer> members = references(limit.at("comparisons"), 1, MOST_COMPARISONS);
            if (limits.stream().anyMatch(earlier -> !Collections.disjoint(earlier.comparisons(), members))) {
                limit.at("comparisons").error("an earlier entry names one of these comparisons too");
            }
            limits.add(new Limit(members, number(limit.at("weight"), least, most)));
        }
        return List.copyOf(limits);
    }

    private List<KeyPart> key(Place key) {
        List<KeyPart> parts = new ArrayList<>();
        for (Place part : counted(key, key.objects(), 1, MOST_KEY_PARTS)) {
            Token token = part.at("token").absent()
                    ? Token.VALUE
                    : constant(part.at("token"), Token.class, "token").orElse(Token.VALUE);
            allow(part, token.hasLength() ? "comparison token length" : "comparison token");
            int length = token.hasLength() ? count(part.at("length"), LONGEST) : 0;
            parts.add(new KeyPart(reference(part.at("comparison")), token, length));
        }
        return List.copyOf(parts);
    }

    private List<Integer> references(Place place, int least, int most) {
        List<Integer> found = counted(place, place.items(), least, most).stream()
                .map(this::reference)
                .filter(number -> number >= 0)
                .toList();
        if (Set.copyOf(found).size() < found.size()) {
            place.error("a comparison is named twice");
        }
        return found;
    }

    private int reference(Place place) {
        Optional<String> name = place.requiredText();
        name.filter(given -> !names.contains(given))
                .ifPresent(given -> place.error(Spelling.unknown("comparison", given, names)));
        return name.map(names::indexOf).orElse(-1);
    }

    private static <E extends Enum<E>> Optional<E> constant(Place place, Class<E> type, String kind) {
        Map<String, E> known = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            known.put(Probabilistic.spelling(constant), constant);
        }
        Optional<String> name = place.requiredText();
        name.filter(given -> !known.containsKey(given))
                .ifPresent(given -> place.error(Spelling.unknown(kind, given, known.keySet())));
        return name.map(known::get);
    }

    private static List<Place> counted(Place place, List<Place> items, int least, int most) {
        if (items.size() < least || items.size() > most) {
            place.error((least == most ? least : "from " + least + " to " + most) + " entries are expected here");
        }
        return items.subList(0, Math.min(most, items.size()));
    }

    private static int count(Place place, int most) {
        double number = number(place, 1, most);
        if (number != Math.rint(number)) {
            place.under(ErrorCode.BAD_VALUE).error("a whole number is expected here");
        }
        return (int) number;
    }

    private static double number(Place place, double least, double most) {
        double number = place.node().isBoolean() ? Double.NaN : place.node().asDouble(Double.NaN);
        if (place.absent() || !(number >= least && number <= most)) {
            String range = least == RAREST ? "above 0 and at most " : "from " + plain(least) + " to ";
            place.under(ErrorCode.BAD_VALUE).error("a number " + range + plain(most) + " is expected here");
            return most;
        }
        return number;
    }

    private static String plain(double number) {
        return number == Math.rint(number) ? Long.toString((long) number) : Double.toString(number);
    }

    private static void allow(Place place, String keys) {
        List<String> known = List.of(keys.split(" ", -1));
        place.node().fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                place.at(key).error(Spelling.unknown("key", key, known));
            }
        });
    }
}
