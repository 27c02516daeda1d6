package kindred.cleansers.builtin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import kindred.cleansers.MatchCleanser;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.text.Latin;
import kindred.cleansers.text.TextNormalizer;

/** Replaces a given name by the base name of every dictionary row that holds it. Accents play no part in the look-up. */
final class NameDictionaryCleanser implements MatchCleanser {
    static final MatchClass<?> CLASS = KIND.define("NameDictionaryCleanser", NameDictionaryCleanser::create)
            .withParameters("dictionary", "rdmTenantId", "rdmServiceUri", "oauthInstance");

    private static final Pattern SEPARATOR = Pattern.compile("[,;\t]");

    private final Map<String, List<String>> bases = new HashMap<>();

    private NameDictionaryCleanser(String rows, TextNormalizer normalizer) {
        Map<String, SortedSet<String>> found = new HashMap<>();
        rows.lines().forEach(row -> {
            List<String> names = SEPARATOR
                    .splitAsStream(row)
                    .map(normalizer::normalize)
                    .filter(name -> !name.isEmpty())
                    .toList();
            for (String name : names) {
                found.computeIfAbsent(Latin.fold(name), unused -> new TreeSet<>())
                        .add(names.get(0));
            }
        });
        found.forEach((name, all) -> bases.put(name, List.copyOf(all)));
    }

    private static MatchCleanser create(Parameters parameters, ClassContext context) {
        return context.dictionary(
                parameters.word("dictionary").orElse("SynonymFirstNamesNA_2012-06-01"),
                NameDictionaryCleanser.class,
                "rows",
                rows -> new NameDictionaryCleanser(rows, context.normalizer()));
    }

    @Override
    public List<String> cleanse(String value) {
        return bases.getOrDefault(Latin.fold(value), List.of(value));
    }
}
