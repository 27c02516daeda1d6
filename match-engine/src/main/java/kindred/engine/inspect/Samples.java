package kindred.engine.inspect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pairs of made-up values that some comparator may take for one. The lists are model-written. */
final class Samples {
    /** Two values of an operand, each with one text per attribute. */
    record Twins(List<String> first, List<String> second) {}

    /** {@code hint} finds the names of attributes that hold such values. */
    private record Family(Pattern hint, List<Twins> twins) {}

    /** In each line, the first value is paired with each of the others. */
    private static final List<Family> FAMILIES = List.of(
            family(
                    "^(?!.*(org|compan|business|legal|firm)).*(name|first|last|given|city|town)",
                    "smith|smyth|smithe|schmidt|snead",
                    "catherine|katherine|kathryn|cathrine",
                    "stephen|steven|stefan",
                    "meyer|maier|mayr",
                    "robert|rupert|bob|roberto",
                    "ann|anne|anna|dan",
                    "o'neil|oneil|o neil|o'neill",
                    "mary ann|ann mary|mary-ann|maryann|mary ann lee",
                    "müller|muller|mueller",
                    "christopherson|kristofferson|christophersen"),
            family(
                    "org|compan|business|legal|firm|^name$",
                    "blue heron trading|trading blue heron|blue heron trading inc|blue heron|the blue heron trading co.",
                    "acme tools inc|acme tools|acme tools, inc.|acme tools llc|acme tool incorporated",
                    "north river paper and board mills|north river paper mills|north river paper & board"),
            family(
                    "^(?!.*mail).*(addr|street)",
                    "12 main street|12 main st|12 main st.|main street 12|12 n main street|12 main street apt 4",
                    "450 old mill creek road|450 mill creek road|450 old mill creek rd|452 old mill creek road",
                    "po box 71|p.o. box 71|post office box 71"),
            family(
                    "phone|fax|mobile",
                    "(404) 555-0142|+1 404 555 0142|404.555.0142|4045550142|001 404 555 0142|404-555-0142 x7",
                    "4045550142|14045550142|4045550143|4045550124"),
            family(
                    "mail",
                    "ann.lee@example.org|ann.lee+shop@example.org|annlee@example.org|ann lee <ann.lee@example.org>"),
            family(
                    "date|birth|dob",
                    "1984-03-07|1984-07-03|1984-03-08|1985-03-07|19840307|3/7/1984",
                    "1984-03-07T09:30:00Z|1984-03-07T10:30:00Z|1984-03-08T09:30:00Z"),
            family(
                    "amount|price|count$|size|weight|volume|revenue|zip|postal|id$|number",
                    "100|101|105|110|150|200|1100|100.5|100.01|100.0001|99|95|0100",
                    "30301|30302|30310|30301-1204|30 301",
                    "ab-10442|ab10442|ab-10424",
                    "750 ml|0.75 l|750ml|751 ml|760 ml"));

    private static final List<String> MEMBERS = List.of("martha", "stephen", "catherine", "meyer", "robert");
    private static final List<String> MISSPELT = List.of("marhta", "steven", "katherine", "maier", "rupert");

    private Samples() {}

    /** Those that suit an attribute of this name, which may be none. */
    static List<Twins> suiting(String attribute) {
        String name = attribute.toLowerCase(Locale.ROOT);
        List<String> innerFirst = List.of(name.substring(name.lastIndexOf('.') + 1), name);
        return innerFirst.stream()
                .map(text -> FAMILIES.stream()
                        .filter(family -> family.hint.matcher(text).find())
                        .flatMap(family -> family.twins.stream())
                        .toList())
                .filter(twins -> !twins.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    static List<Twins> all(int attributes) {
        return attributes == 1
                ? FAMILIES.stream().flatMap(family -> family.twins.stream()).toList()
                : tuples(attributes);
    }

    private static List<Twins> tuples(int size) {
        List<String> base = repeated(MEMBERS, size);
        List<String> rotated = new ArrayList<>(base);
        Collections.rotate(rotated, 1);
        List<String> oneOff = new ArrayList<>(base);
        oneOff.set(0, MISSPELT.get(0));
        List<Twins> twins = new ArrayList<>();
        List.of(rotated, oneOff, repeated(MISSPELT, size)).forEach(other -> twins.add(new Twins(base, other)));
        for (String latitude : List.of("33.74901", "33.7495", "33.75", "33.755", "33.8")) {
            twins.add(new Twins(
                    repeated(List.of("33.749", "-84.388"), size), repeated(List.of(latitude, "-84.38801"), size)));
        }
        return twins;
    }

    private static List<String> repeated(List<String> texts, int size) {
        return IntStream.range(0, size)
                .mapToObj(i -> texts.get(i % texts.size()))
                .toList();
    }

    /** The listed pairs come first, as they make the better examples. */
    private static Family family(String hint, String... lines) {
        List<Twins> listed = new ArrayList<>();
        List<Twins> mistyped = new ArrayList<>();
        for (String line : lines) {
            List<String> values = List.of(line.split("\\|", -1));
            List<String> first = values.subList(0, 1);
            values.stream().skip(1).forEach(other -> listed.add(new Twins(first, List.of(other))));
            typos(values.get(0)).forEach(other -> mistyped.add(new Twins(first, List.of(other))));
        }
        listed.addAll(mistyped);
        return new Family(Pattern.compile(hint), List.copyOf(listed));
    }

    /** A character dropped, doubled, replaced or swapped with the next, at the start and in the middle. */
    private static Stream<String> typos(String value) {
        return Stream.of(value.length() / 2, 0)
                .flatMap(at -> {
                    String before = value.substring(0, at);
                    char here = value.charAt(at);
                    String after = value.substring(at + 1);
                    return Stream.of(
                            before + after,
                            before + here + here + after,
                            before + (Character.isDigit(here) ? '7' : 'k') + after,
                            before + after.charAt(0) + here + after.substring(1));
                })
                .filter(typo -> !typo.equals(value));
    }
}
