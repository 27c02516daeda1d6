package kindred.cleansers.words;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kindred.cleansers.plugin.BadParameterException;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;

/** One of the {@code groups} of a {@code Custom…} class: the part of a value that it hands to an inner class. */
public final class WordGroup {
    private static final int MOST_GROUPS = 50;
    private static final int LONGEST_DELIMITER = 10;

    private final WordPipeline pipeline;
    private final String delimiter;
    private final boolean sort;
    private final Parameters innerParameters;

    public WordGroup(Parameters group, MatchClass<?> inner, boolean sort, ClassContext context) {
        if (inner.parameters().contains("groups")) {
            throw new BadParameterException("className", "must not name a class that has groups itself");
        }
        innerParameters = group.nested("classParams");
        // A pipeline key among the class's parameters is the group's, unless the class runs a pipeline of its own.
        boolean innerPipeline = inner.parameters().containsAll(WordPipeline.PARAMETERS);
        pipeline = new WordPipeline(innerPipeline ? group : innerParameters.with(group), "\\S+", context);
        delimiter = delimiter(group, "wordDelimiter", " ");
        this.sort = sort;
    }

    /** The keys of a group. Comparator and token class accept each other's, as configurations copy groups between them. */
    public static List<String> keys() {
        Stream<String> own = Stream.of(
                "className",
                "classParams",
                "wordDelimiter",
                "sortWords",
                "acceptMissingOneOf",
                "acceptMissingBoth",
                "acceptEmpty",
                "tokenDelimiter",
                "groupTokenLimit",
                "comparatorClassName");
        return Stream.concat(WordPipeline.PARAMETERS.stream(), own).toList();
    }

    /** The groups' settings; one group of defaults if there are none. */
    public static List<Parameters> settings(Parameters parameters) {
        List<Parameters> groups = parameters.list("groups");
        if (groups.size() > MOST_GROUPS) {
            throw new BadParameterException("groups", "must have at most " + MOST_GROUPS + " items");
        }
        return groups.isEmpty() ? List.of(Parameters.NONE) : groups;
    }

    public static String delimiter(Parameters group, String name, String otherwise) {
        String delimiter = group.text(name).orElse(otherwise);
        if (delimiter.length() > LONGEST_DELIMITER) {
            throw new BadParameterException(name, "must not be longer than " + LONGEST_DELIMITER + " characters");
        }
        return delimiter;
    }

    public Parameters innerParameters() {
        return innerParameters;
    }

    /** Empty if the value has no word for this group. */
    public String extract(String value) {
        List<String> words = pipeline.words(value);
        return String.join(delimiter, sort ? words.stream().sorted().toList() : words)
                .toLowerCase(Locale.ROOT);
    }
}
