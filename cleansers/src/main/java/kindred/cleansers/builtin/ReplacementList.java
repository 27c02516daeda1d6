package kindred.cleansers.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.regex.BoundedRegex;
import kindred.cleansers.regex.Replacement;

/** The usable lines of a regex dictionary, and what is wrong with the others, by line number. */
record ReplacementList(List<Replacement> replacements, Map<Integer, String> faults) {
    private static final String ARROW = "=>";
    private static final int MOST_FAULTS = 1_000;

    /** From lines of the form {@code regex=>replacement}. */
    static ReplacementList ofLines(String text) {
        ReplacementList list = new ReplacementList(new ArrayList<>(), new TreeMap<>());
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            int arrow = line.indexOf(ARROW);
            if (arrow >= 0) {
                list.add(
                        number,
                        line.substring(0, arrow).stripLeading(),
                        line.substring(arrow + ARROW.length()).stripTrailing());
            } else if (!line.isBlank()) {
                list.fault(number, "the line has no '" + ARROW + "'");
            }
        }
        return list;
    }

    static ReplacementList ofItems(List<Parameters> items) {
        ReplacementList list = new ReplacementList(new ArrayList<>(), new TreeMap<>());
        for (int i = 0; i < items.size(); i++) {
            list.add(
                    i + 1,
                    items.get(i).text("regex").orElse(""),
                    items.get(i).text("replacement").orElse(""));
        }
        return list;
    }

    /** The usable lines, after the others have been reported. */
    List<Replacement> reported(String dictionary, ClassContext context) {
        faults.forEach((line, fault) -> context.reportBadLine(dictionary, line, fault));
        return replacements;
    }

    private void add(int line, String regex, String template) {
        try {
            replacements.add(new Replacement(new BoundedRegex(regex, false), template));
        } catch (IllegalArgumentException e) {
            fault(line, regex.isEmpty() ? "the pattern is empty" : "the pattern is not a regex: " + e.getMessage());
        }
    }

    private void fault(int line, String fault) {
        if (faults.size() < MOST_FAULTS) {
            faults.put(line, fault);
        }
    }
}
