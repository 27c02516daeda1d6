package kindred.model.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class FilterPropertiesTest {
    private static final String ALPHABET = "aZ9 '\"\\(),*?\0é\n";

    private record Written(Filter tree, String text) {}

    @Property(seed = "8101", tries = 300)
    void aWrittenTreeIsReadBack(@ForAll long seed) {
        Written written = tree(new Random(seed), 4);
        assertThat(Filter.parse(written.text)).isEqualTo(written.tree);
        assertThat(Filter.parse(written.text.replaceAll("\\)+\\z", ""))).isEqualTo(written.tree);
    }

    @Property(seed = "8102", tries = 500)
    void damagedTextIsReadOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(tree(random, 3).text);
        for (int i = 0; i < 2; i++) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(2), value(random));
        }
        FilterFuzzTest.check(text.toString());
    }

    @Property(seed = "8103", tries = 500)
    void wildcardsAgreeWithRegularExpressions(
            @ForAll @Chars({'a', 'b', '*', '?'}) @StringLength(max = 5) String rest,
            @ForAll @Chars({'a', 'B'}) @StringLength(min = 1, max = 7) String text) {
        String pattern = "?" + rest;
        assertThat(Filter.parse("contains(x,'" + pattern + "')").test(property -> List.of(FieldValue.text(text))))
                .isEqualTo(text.matches("(?i)" + pattern.replace("?", ".").replace("*", ".*")));
    }

    private static Written tree(Random random, int depth) {
        int shape = depth == 0 ? 3 : random.nextInt(4);
        if (shape == 3) {
            return condition(random);
        }
        Written left = tree(random, depth - 1);
        if (shape == 2) {
            return new Written(new Filter.Not(left.tree), "not " + left.text);
        }
        Written right = tree(random, depth - 1);
        List<Filter> both = List.of(left.tree, right.tree);
        String word = shape == 0 ? "and " : "or ";
        return new Written(
                shape == 0 ? new Filter.And(both) : new Filter.Or(both),
                "(" + left.text + (random.nextBoolean() ? word : " " + word.toUpperCase(Locale.ROOT)) + right.text
                        + ")");
    }

    private static Written condition(Random random) {
        List<FilterFunction> functions = List.of(FilterFunction.values());
        FilterFunction function = functions.get(random.nextInt(functions.size()));
        List<String> values = new ArrayList<>();
        StringBuilder text = new StringBuilder(function.spelling()).append("(attributes.Name");
        while (!function.takes(values.size())) {
            String value = function == FilterFunction.REGEXP ? "a\\d*" : value(random);
            String quote = random.nextBoolean() ? "'" : "\"";
            values.add(value);
            text.append(", " + quote + value.replace("\\", "\\\\").replace(quote, "\\" + quote) + quote);
        }
        return new Written(new Condition(function, "attributes.Name", values), text + ")");
    }

    private static String value(Random random) {
        StringBuilder value = new StringBuilder();
        random.ints(random.nextInt(5), 0, ALPHABET.length()).forEach(i -> value.append(ALPHABET.charAt(i)));
        return value.toString();
    }
}
